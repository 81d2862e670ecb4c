find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(packproof ${sources})
target_link_libraries(packproof PRIVATE packproof::core Threads::Threads)
target_compile_definitions(packproof PRIVATE PACKPROOF_VERSION="${PROJECT_VERSION}")
set_target_properties(packproof PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
packproof_warnings(packproof)
