# The public library. Only its include folder is seen by those who link it.
find_package(Threads REQUIRED)

packproof_join_folders(sources *.cpp)
add_library(packproof_api STATIC ${sources})
add_library(packproof::core ALIAS packproof_api)
set_target_properties(packproof_api PROPERTIES EXPORT_NAME core)
target_include_directories(packproof_api PUBLIC
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
target_compile_features(packproof_api PUBLIC cxx_std_20)
target_link_libraries(packproof_api PRIVATE packproof_core Threads::Threads)
packproof_warnings(packproof_api)
