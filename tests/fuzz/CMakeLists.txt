# Only the folders that read and write, so that no solver and no HiGHS is built.
set(core "${PROJECT_SOURCE_DIR}/core")
file(GLOB sources CONFIGURE_DEPENDS "${core}/model/*.cpp" "${core}/io/*.cpp" "${core}/import/*.cpp")
add_executable(reader_fuzz reader_fuzz.cpp "${core}/export/lists.cpp" ${sources})
target_include_directories(reader_fuzz PRIVATE "${PROJECT_SOURCE_DIR}")
packproof_use_json(reader_fuzz)
target_link_libraries(reader_fuzz PRIVATE packproof_unzip packproof_pugixml)
target_link_options(reader_fuzz PRIVATE -fsanitize=fuzzer)
