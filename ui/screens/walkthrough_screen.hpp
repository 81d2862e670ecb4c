#pragma once

#include <imgui_internal.h>

#include "ui/state/navigator.hpp"

namespace packproof::ui {

/// Steps through a method, a bound or the reductions on the user's own list.
void draw_walkthrough_screen(Navigator& navigator, const ImRect& area);

}  // namespace packproof::ui
