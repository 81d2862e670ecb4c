#pragma once

#include <imgui_internal.h>

#include <cstdint>

namespace packproof::ui {

enum class Side : std::uint8_t { kLeft, kRight, kTop, kBottom };

/// Takes a band off one side of `area`.
ImRect cut(ImRect& area, Side side, float css_pixels);

/// The same, with a rule between the band and the rest.
ImRect cut_ruled(ImRect& area, Side side, float css_pixels);

/// A fixed region of the screen with its own background and scrolling. Always call end_panel.
void begin_panel(const char* name, ImVec2 min, ImVec2 size, ImU32 background, ImVec2 padding,
                 bool scrolls = false);
void end_panel();

/// ImGui 1.90.1 gives even a flattened child its own focus scope, which Tab cannot enter or leave.
/// Call this after BeginChild, and ImGui::PopFocusScope before EndChild.
void join_tab_order();

/// A scrolling panel whose content is one centred column. End it with end_panel.
void begin_page(const char* name, const ImRect& area, ImU32 background);

/// Continues the line if an item of this width still fits on it.
void flow(float width);

}  // namespace packproof::ui
