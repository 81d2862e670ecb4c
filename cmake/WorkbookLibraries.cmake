# Defines the libraries `unzip` (zlib's inflation with its minizip) and `pugixml`, which read .xlsx
# workbooks. They are built from source, as the site cannot link the system's.
function(packproof_add_workbook_libraries)
  packproof_find_source(zlib inflate.c madler/zlib v1.3.1)
  set(sources adler32.c crc32.c inffast.c inflate.c inftrees.c zutil.c
    contrib/minizip/ioapi.c contrib/minizip/unzip.c)
  list(TRANSFORM sources PREPEND "${zlib_SOURCE_DIR}/")
  add_library(unzip STATIC ${sources})
  target_include_directories(unzip SYSTEM PUBLIC
    "${zlib_SOURCE_DIR}" "${zlib_SOURCE_DIR}/contrib/minizip")
  target_compile_definitions(unzip PUBLIC Z_PREFIX NOUNCRYPT USE_FILE32API)
  target_compile_options(unzip PRIVATE -w)

  packproof_find_source(pugixml src/pugixml.cpp zeux/pugixml v1.14)
  add_library(pugixml STATIC "${pugixml_SOURCE_DIR}/src/pugixml.cpp")
  target_include_directories(pugixml SYSTEM PUBLIC "${pugixml_SOURCE_DIR}/src")
  target_compile_definitions(pugixml PUBLIC PUGIXML_NO_XPATH PUGIXML_NO_STL)
  set(zlib_SOURCE_DIR "${zlib_SOURCE_DIR}" PARENT_SCOPE)
  set(pugixml_SOURCE_DIR "${pugixml_SOURCE_DIR}" PARENT_SCOPE)
endfunction()
