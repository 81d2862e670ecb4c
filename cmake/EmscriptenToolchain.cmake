# Loads the toolchain file of whichever Emscripten is on the PATH.
find_program(PACKPROOF_EM_CONFIG em-config REQUIRED)
execute_process(COMMAND "${PACKPROOF_EM_CONFIG}" EMSCRIPTEN_ROOT
  OUTPUT_VARIABLE emscripten_root OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
include("${emscripten_root}/cmake/Modules/Platform/Emscripten.cmake")

# Debian's Emscripten 3.1.6 optimises its JavaScript with Node modules that it cannot find itself.
if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.7 AND EXISTS /usr/share/nodejs)
  set(CMAKE_CXX_LINKER_LAUNCHER "${CMAKE_COMMAND}" -E env NODE_PATH=/usr/share/nodejs)
endif()
