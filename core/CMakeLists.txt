packproof_join_folders(sources *.cpp)
add_library(packproof_core STATIC ${sources})
target_include_directories(packproof_core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
target_link_libraries(packproof_core PRIVATE packproof_unzip packproof_pugixml
  $<BUILD_INTERFACE:packproof_highs> $<INSTALL_INTERFACE:packproof::highs>)

# The size of these delays the first picture or the first layout, and their speed matters little.
list(FILTER sources INCLUDE REGEX "-(text|io|import|export|generate|story|problems|solve)\\.cpp$")
if(EMSCRIPTEN)
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -Os)
elseif(PACKPROOF_SANITIZE)
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -O0)
endif()
target_compile_features(packproof_core PUBLIC cxx_std_20)
packproof_use_json(packproof_core)
packproof_warnings(packproof_core)
