# Third-party sources are kept in a cache outside the checkout. On Debian they come from its
# archive; elsewhere the same releases are fetched from upstream.
include(FetchContent)

if(DEFINED ENV{PACKPROOF_CACHE})
  set(PACKPROOF_CACHE "$ENV{PACKPROOF_CACHE}")
elseif(DEFINED ENV{XDG_CACHE_HOME})
  set(PACKPROOF_CACHE "$ENV{XDG_CACHE_HOME}/packproof")
else()
  set(PACKPROOF_CACHE "$ENV{HOME}/.cache/packproof")
endif()

# The licence of each library that is built in.
set(PACKPROOF_LICENCES "${PROJECT_BINARY_DIR}/licences")

# Sets `result` to the folder of a release from upstream.
function(packproof_fetch result repository tag)
  string(MAKE_C_IDENTIFIER "packproof_${repository}" name)
  string(TOLOWER "${name}" name)
  # SOURCE_SUBDIR names no folder, so the project's own CMake files are not run.
  FetchContent_Declare(${name}
    GIT_REPOSITORY "https://github.com/${repository}.git" GIT_TAG ${tag} GIT_SHALLOW ON
    SOURCE_SUBDIR sources-only)
  FetchContent_MakeAvailable(${name})
  set(${result} "${${name}_SOURCE_DIR}" PARENT_SCOPE)
endfunction()

# Sets `result` to the sources of Debian's `package`, and keeps their licence.
function(packproof_find_source result package)
  cmake_parse_arguments(PARSE_ARGV 2 given "" "SHA256;LICENCE" "UPSTREAM")
  set(folder "${PACKPROOF_CACHE}/src/${package}")
  file(LOCK "${folder}.lock" GUARD FUNCTION)
  cmake_host_system_information(RESULT system QUERY DISTRIB_ID)
  if(NOT EXISTS "${folder}" AND system STREQUAL "debian")
    message(NOTICE "Fetching the sources of ${package}")
    execute_process(COMMAND bash "${PROJECT_SOURCE_DIR}/scripts/lib/fetch_source.sh"
      ${package} ${given_SHA256} "${folder}" COMMAND_ERROR_IS_FATAL ANY)
  elseif(NOT EXISTS "${folder}")
    packproof_fetch(folder ${given_UPSTREAM})
  endif()
  configure_file("${folder}/${given_LICENCE}" "${PACKPROOF_LICENCES}/${package}.txt" COPYONLY)
  set(${result} "${folder}" PARENT_SCOPE)
endfunction()

# Gives `target` the headers of nlohmann/json.
function(packproof_use_json target)
  packproof_find_source(folder nlohmann-json3 LICENCE LICENSE.MIT UPSTREAM nlohmann/json v3.11.3
    SHA256 0d8ef5af7f9794e3263480193c491549b2ba6cc74bb018906202ada498a79406)
  target_include_directories(${target} SYSTEM PRIVATE "${folder}/include")
endfunction()

# Defines the library `imgui`.
function(packproof_add_imgui)
  packproof_find_source(imgui_SOURCE_DIR imgui LICENCE LICENSE.txt UPSTREAM ocornut/imgui v1.90.1
    SHA256 ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c)
  set(sources imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp
    backends/imgui_impl_opengl3.cpp misc/cpp/imgui_stdlib.cpp)
  list(TRANSFORM sources PREPEND "${imgui_SOURCE_DIR}/")
  add_library(imgui STATIC ${sources})
  target_include_directories(imgui SYSTEM PUBLIC
    "${imgui_SOURCE_DIR}" "${imgui_SOURCE_DIR}/backends" "${imgui_SOURCE_DIR}/misc/cpp")
  # 32-bit indices: WebGL cannot draw from a vertex offset, and a layout passes 65,536 vertices.
  target_compile_definitions(imgui PUBLIC
    ImDrawIdx=unsigned IMGUI_USE_WCHAR32 IMGUI_DEFINE_MATH_OPERATORS
    IMGUI_DISABLE_OBSOLETE_FUNCTIONS IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_DEBUG_TOOLS
    IMGUI_DISABLE_FILE_FUNCTIONS)
  target_compile_options(imgui PRIVATE -Os)
endfunction()
