include("${PROJECT_SOURCE_DIR}/cmake/Fonts.cmake")

set(PACKPROOF_SITE_DIR "${PROJECT_BINARY_DIR}/site" CACHE PATH "Where the static site is put")

# An ES module `name`.js with its `name`.wasm, in the site's wasm folder.
function(packproof_add_module name)
  add_executable(${name} ${ARGN})
  packproof_warnings(${name})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PACKPROOF_SITE_DIR}/wasm")
  target_link_options(${name} PRIVATE --bind --no-entry -sMODULARIZE=1 -sEXPORT_ES6=1
    -sALLOW_MEMORY_GROWTH=1 -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sTOTAL_STACK=1MB)
endfunction()

packproof_add_module(solver bindings/solver.cpp)
target_link_libraries(solver PRIVATE packproof::core)
target_link_options(solver PRIVATE -sENVIRONMENT=web,worker)

set(library "${CMAKE_CURRENT_SOURCE_DIR}/bindings/library.js")
packproof_add_module(app bindings/app.cpp bindings/display.cpp bindings/input.cpp)
target_link_libraries(app PRIVATE packproof_ui)
target_link_options(app PRIVATE -Os -sENVIRONMENT=web -sUSE_GLFW=3 "--js-library=${library}")
set_target_properties(app PROPERTIES LINK_DEPENDS "${library}")

set(site_files "${PACKPROOF_SITE_DIR}/fonts/regular.otf" "${PACKPROOF_SITE_DIR}/fonts/semibold.otf")
packproof_subset_font(Regular "${PACKPROOF_SITE_DIR}/fonts/regular.otf")
packproof_subset_font(SemiBold "${PACKPROOF_SITE_DIR}/fonts/semibold.otf")

function(packproof_copy_to_site source name)
  add_custom_command(OUTPUT "${PACKPROOF_SITE_DIR}/${name}"
    COMMAND "${CMAKE_COMMAND}" -E copy "${source}" "${PACKPROOF_SITE_DIR}/${name}"
    DEPENDS "${source}" COMMENT "Copying ${name}" VERBATIM)
  set(site_files ${site_files} "${PACKPROOF_SITE_DIR}/${name}" PARENT_SCOPE)
endfunction()

file(GLOB sources CONFIGURE_DEPENDS src/*.js src/*.css "${PROJECT_SOURCE_DIR}/assets/*")
foreach(source IN LISTS sources)
  cmake_path(GET source FILENAME name)
  packproof_copy_to_site("${source}" "${name}")
endforeach()
packproof_copy_to_site("${PROJECT_SOURCE_DIR}/shell.html" index.html)
packproof_copy_to_site("${PROJECT_SOURCE_DIR}/LICENSE" licences/packproof.txt)
packproof_copy_to_site("${PROJECT_SOURCE_DIR}/THIRD_PARTY_NOTICES.md" licences/README.md)
packproof_copy_to_site("${imgui_SOURCE_DIR}/LICENSE.txt" licences/imgui.txt)
packproof_copy_to_site("${highs_SOURCE_DIR}/LICENSE.txt" licences/highs.txt)
packproof_copy_to_site("${zlib_SOURCE_DIR}/LICENSE" licences/zlib.txt)
packproof_copy_to_site("${pugixml_SOURCE_DIR}/LICENSE.md" licences/pugixml.txt)
foreach(package fonts-inter emscripten)
  if(EXISTS /usr/share/doc/${package}/copyright)
    packproof_copy_to_site(/usr/share/doc/${package}/copyright licences/${package}.txt)
  endif()
endforeach()

add_custom_target(site ALL DEPENDS ${site_files} solver app)
