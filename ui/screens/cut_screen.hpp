#pragma once

#include <imgui_internal.h>

#include "ui/state/navigator.hpp"

namespace packproof::ui {

/// One cut at a time, large enough to read at the saw.
void draw_cut_screen(Navigator& navigator, ImRect area);

}  // namespace packproof::ui
