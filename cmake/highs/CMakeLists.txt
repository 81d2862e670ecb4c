# The parts of HiGHS that core/lp/linear_model.cpp reaches: the simplex method, and the MIP solver
# with its presolve and its interior point method. cmake/Highs.cmake builds this as a project of its
# own, from the release in HIGHS.
cmake_minimum_required(VERSION 3.25)
project(highs LANGUAGES C CXX)
include(../Joined.cmake)

set(CMAKE_CXX_STANDARD 11)
if(NOT EMSCRIPTEN)
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
  set(CMAKE_CXX_VISIBILITY_PRESET hidden)
endif()

file(STRINGS "${HIGHS}/Version.txt" numbers REGEX "^HIGHS_[A-Z]+=")
foreach(line IN LISTS numbers)
  string(REGEX MATCH "^HIGHS_([A-Z]+)=(.*)" line "${line}")
  set(HIGHS_VERSION_${CMAKE_MATCH_1} ${CMAKE_MATCH_2})
endforeach()
set(GITHASH n/a)
set(CUPDLP_CPU ON)
set(HIGHS_HAVE_BUILTIN_CLZ ON)
configure_file("${HIGHS}/src/HConfig.h.in" HConfig.h)

# This header has no guard of its own.
file(WRITE "${PROJECT_BINARY_DIR}/ipm/basiclu/lu_list.h"
  "#pragma once\n#include \"${HIGHS}/src/ipm/basiclu/lu_list.h\"\n")

function(add_part name optimisation)
  list(TRANSFORM ARGN PREPEND "${HIGHS}/src/")
  file(GLOB files ${ARGN})
  packproof_join(joined ${name} ${files})
  target_sources(highs PRIVATE ${joined})
  set_source_files_properties(${joined} PROPERTIES COMPILE_OPTIONS ${optimisation})
endfunction()

add_library(highs STATIC omitted.cpp)
# The searches spend their time in these.
add_part(simplex.cpp -O2 simplex/*.cpp)
add_part(util.cpp -O2 util/*.cpp)
add_part(lp_data.cpp -O2 lp_data/*.cpp model/*.cpp parallel/*.cpp)
# Only the bound f1 needs these.
add_part(mip.cpp -Os mip/*.cpp)
add_part(presolve.cpp -Os presolve/*.cpp test/DevKkt.cpp)
add_part(ipm.cpp -Os ipm/*.cpp ipm/ipx/*.cc io/HighsIO.cpp io/LoadOptions.cpp)
add_part(basiclu.c -Os ipm/basiclu/*.c)

target_include_directories(highs PRIVATE "${PROJECT_BINARY_DIR}" "${HIGHS}/src" "${HIGHS}/extern")
target_compile_options(highs PRIVATE -DNDEBUG -w -ffp-contract=off -ffunction-sections -fdata-sections)
if(EMSCRIPTEN)
  target_compile_options(highs PRIVATE -mnontrapping-fptoint -msign-ext -fwasm-exceptions)
endif()
