file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(packproof_core STATIC ${sources})
add_library(packproof::core ALIAS packproof_core)
target_include_directories(packproof_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(packproof_core PRIVATE highs unzip pugixml)

if(EMSCRIPTEN)
  # Their size delays the first picture or the first layout, and their speed matters little.
  file(GLOB edge_sources import/*.cpp export/*.cpp story/*.cpp)
  set_source_files_properties(${edge_sources} PROPERTIES COMPILE_OPTIONS -Os)
endif()
target_compile_features(packproof_core PUBLIC cxx_std_20)
packproof_use_headers(packproof_core nlohmann json.hpp nlohmann/json v3.11.2 include)
packproof_warnings(packproof_core)
