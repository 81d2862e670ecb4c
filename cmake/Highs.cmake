# Defines the library `packproof_highs`.
#
# HiGHS is slow to compile, so it is built once for each compiler, while configuring, into
# the cache outside the checkout. The tests link the same optimised library as the command line.
function(packproof_add_highs)
  packproof_find_source(highs_SOURCE_DIR highs LICENCE LICENSE.txt UPSTREAM ERGO-Code/HiGHS v1.10.0
    SHA256 5964fc1ca4f0b23dd45987bbed1838f2e570e96aa624635ac63d277152b6c94a)
  set(project "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/highs")
  file(READ "${project}/CMakeLists.txt" recipe)
  file(READ "${project}/omitted.cpp" omitted)
  string(SHA1 key "${recipe} ${omitted} ${CMAKE_CXX_COMPILER} ${CMAKE_CXX_COMPILER_VERSION}")
  string(SUBSTRING "${key}" 0 12 key)
  cmake_path(GET highs_SOURCE_DIR FILENAME release)
  set(prefix "${PACKPROOF_CACHE}/built/${release}-${key}")

  file(LOCK "${prefix}.lock" GUARD FUNCTION)
  if(NOT EXISTS "${prefix}")
    message(NOTICE "==> Building HiGHS, once for this compiler (about a minute on two cores)")
    set(options "-DHIGHS=${highs_SOURCE_DIR}" -DCMAKE_BUILD_TYPE=None)
    if(CMAKE_TOOLCHAIN_FILE)
      list(APPEND options "-DCMAKE_TOOLCHAIN_FILE=${CMAKE_TOOLCHAIN_FILE}")
    else()
      list(APPEND options "-DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}")
    endif()
    cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)
    set(work "${prefix}.work")
    file(REMOVE_RECURSE "${work}")
    execute_process(COMMAND "${CMAKE_COMMAND}" -S "${project}" -B "${work}"
      -G "${CMAKE_GENERATOR}" ${options} -Wno-dev OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
    execute_process(COMMAND "${CMAKE_COMMAND}" --build "${work}" --parallel ${cores}
      OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
    file(COPY "${work}/libhighs.a" "${work}/HConfig.h" DESTINATION "${work}/done")
    file(RENAME "${work}/done" "${prefix}")
    file(REMOVE_RECURSE "${work}")
  endif()

  add_library(packproof_highs STATIC IMPORTED GLOBAL)
  set_target_properties(packproof_highs PROPERTIES IMPORTED_LOCATION "${prefix}/libhighs.a"
    INTERFACE_INCLUDE_DIRECTORIES "${prefix};${highs_SOURCE_DIR}/src;${highs_SOURCE_DIR}/extern")
endfunction()
