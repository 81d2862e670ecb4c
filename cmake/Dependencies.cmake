# Third-party code comes from the system or from the cache that scripts/lib/setup.sh fills.
# Failing both, the same release is fetched from upstream.
include(FetchContent)

set(PACKPROOF_CACHE "$ENV{HOME}/.cache/packproof")
if(DEFINED ENV{PACKPROOF_CACHE})
  set(PACKPROOF_CACHE "$ENV{PACKPROOF_CACHE}")
endif()

function(packproof_fetch name repository tag)
  # SOURCE_SUBDIR names no folder, so the project's own CMake files are not run.
  FetchContent_Declare(${name}
    GIT_REPOSITORY "https://github.com/${repository}.git" GIT_TAG ${tag} GIT_SHALLOW ON
    SOURCE_SUBDIR sources-only)
  FetchContent_MakeAvailable(${name})
  set(${name}_SOURCE_DIR "${${name}_SOURCE_DIR}" PARENT_SCOPE)
endfunction()

# Sets `name`_SOURCE_DIR to the cached sources, which hold the file `probe`, or to fetched ones.
function(packproof_find_source name probe repository tag)
  set(${name}_SOURCE_DIR "${PACKPROOF_CACHE}/src/${name}")
  if(NOT EXISTS "${${name}_SOURCE_DIR}/${probe}")
    packproof_fetch(${name} ${repository} ${tag})
  endif()
  set(${name}_SOURCE_DIR "${${name}_SOURCE_DIR}" PARENT_SCOPE)
endfunction()

# Gives `target` a header-only library whose headers are in the folder `name`.
# The folder is linked into the build tree, because em++ must never see the system's include path.
function(packproof_use_headers target name header repository tag upstream_folder)
  find_path(PACKPROOF_${name}_INCLUDE "${name}/${header}"
    PATHS /usr/include /usr/local/include NO_CMAKE_FIND_ROOT_PATH)
  set(found "${PACKPROOF_${name}_INCLUDE}")
  if(NOT found)
    packproof_fetch(${name} ${repository} ${tag})
    set(found "${${name}_SOURCE_DIR}/${upstream_folder}")
  endif()
  set(folder "${PROJECT_BINARY_DIR}/third_party")
  file(MAKE_DIRECTORY "${folder}")
  file(CREATE_LINK "${found}/${name}" "${folder}/${name}" SYMBOLIC)
  target_include_directories(${target} SYSTEM PRIVATE "${folder}")
endfunction()

# Defines the library `imgui`, and sets imgui_SOURCE_DIR.
function(packproof_add_imgui)
  packproof_find_source(imgui imgui.cpp ocornut/imgui v1.90.1)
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
  set(imgui_SOURCE_DIR "${imgui_SOURCE_DIR}" PARENT_SCOPE)
endfunction()
