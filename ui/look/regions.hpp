#pragma once

#include <imgui_internal.h>

#include <cstdint>

namespace packproof::ui {

enum class Side : std::uint8_t { kLeft, kRight, kTop, kBottom };

/// Takes a band off one side of `area`.
ImRect cut(ImRect& area, Side side, float css_pixels);

/// The same, with a rule between the band and the rest.
ImRect cut_ruled(ImRect& area, Side side, float css_pixels);

/// A scrolling panel whose content is one centred column. End it with end_panel.
void begin_page(const char* name, const ImRect& area, ImU32 background);

/// Continues the line if an item of this width still fits on it.
void flow(float width);

}  // namespace packproof::ui
