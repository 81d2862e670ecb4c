#pragma once

#include <imgui_internal.h>

#include "ui/state/navigator.hpp"

namespace packproof::ui {

/// The lessons as cards.
void draw_learn_screen(Navigator& navigator, const ImRect& area);

}  // namespace packproof::ui
