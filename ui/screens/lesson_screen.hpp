#pragma once

#include "ui/panels/puzzle_panel.hpp"
#include "ui/state/navigator.hpp"

namespace packproof::ui {

/// The open lesson: first something to watch and change, then its check.
void draw_lesson_screen(Navigator& navigator, PuzzlePanel& board, const ImRect& area);

}  // namespace packproof::ui
