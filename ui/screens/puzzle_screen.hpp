#pragma once

#include "ui/panels/puzzle_panel.hpp"
#include "ui/state/navigator.hpp"

namespace packproof::ui {

/// Pack it yourself, on the user's own list or a challenge from a link.
void draw_puzzle_screen(Navigator& navigator, PuzzlePanel& board, const ImRect& area);

}  // namespace packproof::ui
