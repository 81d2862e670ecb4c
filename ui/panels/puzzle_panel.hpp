#pragma once

#include <imgui_internal.h>

#include "ui/state/learn/puzzle.hpp"

namespace packproof::ui {

/// The board, how the attempt stands, and the buttons.
class PuzzlePanel {
 public:
  void draw(Puzzle& puzzle, ImRect area);

 private:
  void draw_buttons(Puzzle& puzzle);

  bool shows_rival_ = false;
  bool by_keys_ = false;
};

}  // namespace packproof::ui
