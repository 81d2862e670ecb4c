set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

find_program(PACKPROOF_CCACHE ccache)
if(PACKPROOF_CCACHE AND PROJECT_IS_TOP_LEVEL AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER
    "${CMAKE_COMMAND}" -E env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}" CCACHE_NOHASHDIR=1
    "${PACKPROOF_CCACHE}")
endif()

# The searches are of little use without optimisation, so a project that names no build type gets it.
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  add_compile_options(-O3 -DNDEBUG)
endif()

# A fused multiply-add rounds differently, and a seed must give the same layout on every machine.
add_compile_options(-ffp-contract=off)

if(EMSCRIPTEN)
  add_compile_options(-msimd128 -mnontrapping-fptoint -msign-ext -fwasm-exceptions)
  add_link_options(-msimd128 -fwasm-exceptions)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64)$")
  add_compile_options(-msse4.2 -mpopcnt)
endif()

# So that the library can go into a shared one, at no cost in inlining.
if(NOT EMSCRIPTEN AND NOT PACKPROOF_SANITIZE)
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
  set(CMAKE_CXX_VISIBILITY_PRESET hidden)
endif()

if(PACKPROOF_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_compile_options(${sanitizers} -O1 -g1 -D_GLIBCXX_ASSERTIONS)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # These passes take a third of the time on instrumented code, and gain little there.
    add_compile_options(-fno-tree-pta -fno-tree-dse -fno-dse -fno-inline-functions-called-once)
  endif()
  add_link_options(${sanitizers})
endif()

if(PACKPROOF_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Turns on the warnings for a target of our own code.
function(packproof_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 sees an overlap in "text" + std::string (GCC bug 105329).
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
  if(PACKPROOF_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
endfunction()
