packproof_join_all(cases strip.cpp core/strip/*.cpp)
packproof_join_all(cases solvers.cpp core/bins/*.cpp core/boxes/*.cpp core/engine/*.cpp core/lp/*.cpp
  core/problems/*.cpp core/sheets/*.cpp core/story/*.cpp)
packproof_join_all(cases formats.cpp core/model/*.cpp core/text/*.cpp core/generate/*.cpp core/io/*.cpp
  core/import/*.cpp core/export/*.cpp fuzz/*.cpp)
packproof_join_all(cases programs.cpp api/*.cpp ui/*.cpp)
packproof_join_folders(support support/*.cpp)
add_executable(unit_tests main.cpp ${cases} ${support})
# Optimising doctest's macros takes longer than running them. The brute force does need it.
set_source_files_properties(main.cpp ${cases} PROPERTIES COMPILE_OPTIONS -O0)
target_link_libraries(unit_tests PRIVATE packproof_api packproof_ui_state)
target_compile_definitions(unit_tests PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
find_path(PACKPROOF_DOCTEST doctest/doctest.h)
if(NOT PACKPROOF_DOCTEST)
  packproof_fetch(PACKPROOF_DOCTEST doctest/doctest v2.4.9)
endif()
target_include_directories(unit_tests SYSTEM PRIVATE "${PACKPROOF_DOCTEST}")
packproof_warnings(unit_tests)

# One test for each file, so that ctest can run them side by side.
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *_test.cpp)
foreach(file IN LISTS files)
  add_test(NAME ${file} COMMAND unit_tests "--source-file=*tests/${file}"
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
  set_tests_properties(${file} PROPERTIES FAIL_REGULAR_EXPRESSION "test cases: +0 "
    # The defaults, 256 MB and 30 frames, make the brute force half as slow again.
    ENVIRONMENT ASAN_OPTIONS=quarantine_size_mb=32:malloc_context_size=8)
endforeach()
