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
  packproof_join(joined dear-imgui.cpp ${sources})
  add_library(imgui STATIC ${joined})
  target_include_directories(imgui SYSTEM PUBLIC
    "${imgui_SOURCE_DIR}" "${imgui_SOURCE_DIR}/backends" "${imgui_SOURCE_DIR}/misc/cpp")
  # 32-bit indices: WebGL cannot draw from a vertex offset, and a layout passes 65,536 vertices.
  target_compile_definitions(imgui PUBLIC
    ImDrawIdx=unsigned IMGUI_USE_WCHAR32 IMGUI_DEFINE_MATH_OPERATORS
    IMGUI_DISABLE_OBSOLETE_FUNCTIONS IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_DEBUG_TOOLS
    IMGUI_DISABLE_FILE_FUNCTIONS)
  target_compile_options(imgui PRIVATE -Oz -w)
endfunction()
