# Defines the libraries that read .xlsx workbooks: zlib's inflation with its minizip, and pugixml.
# They are built from source, as the site cannot link the system's.
function(packproof_add_workbook_libraries)
  packproof_find_source(zlib zlib LICENCE LICENSE UPSTREAM madler/zlib v1.3.1
    SHA256 60dd315c07f616887caa029408308a018ace66e3d142726a97db164b3b8f69fb)
  set(sources adler32.c crc32.c inffast.c inflate.c inftrees.c zutil.c
    contrib/minizip/ioapi.c contrib/minizip/unzip.c)
  list(TRANSFORM sources PREPEND "${zlib}/")
  add_library(packproof_unzip STATIC ${sources})
  target_include_directories(packproof_unzip SYSTEM PUBLIC
    "$<BUILD_INTERFACE:${zlib};${zlib}/contrib/minizip>")
  target_compile_definitions(packproof_unzip PUBLIC Z_PREFIX NOUNCRYPT USE_FILE32API)
  target_compile_options(packproof_unzip PRIVATE -w)

  packproof_find_source(pugixml pugixml LICENCE LICENSE.md UPSTREAM zeux/pugixml v1.14
    SHA256 610f98375424b5614754a6f34a491adbddaaec074e9044577d965160ec103d2e)
  add_library(packproof_pugixml STATIC "${pugixml}/src/pugixml.cpp")
  target_include_directories(packproof_pugixml SYSTEM PUBLIC "$<BUILD_INTERFACE:${pugixml}/src>")
  target_compile_definitions(packproof_pugixml PUBLIC PUGIXML_NO_XPATH PUGIXML_NO_STL)

  if(EMSCRIPTEN)
    # They are part of the first download, and a table of checksums does not compress.
    target_compile_definitions(packproof_unzip PRIVATE DYNAMIC_CRC_TABLE)
    target_compile_options(packproof_unzip PRIVATE -Os)
    target_compile_options(packproof_pugixml PRIVATE -Os)
  endif()
endfunction()
