add_executable(reader_fuzz reader_fuzz.cpp)
target_link_libraries(reader_fuzz PRIVATE packproof_core)
target_link_options(reader_fuzz PRIVATE -fsanitize=fuzzer)
