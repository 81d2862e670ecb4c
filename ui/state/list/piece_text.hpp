#pragma once

#include <cstddef>
#include <string>

#include "ui/state/list/solution.hpp"

namespace packproof::ui {

/// A placement of a solution's result, in words.
struct PieceText {
  PieceText(const Solution& solution, std::size_t placement);

  std::size_t row = 0;
  std::string name;   ///< "Item 3 · shelf"
  std::string size;   ///< "60 × 40"
  std::string place;  ///< "rotated, at x 0, y 20", or "in bin 2, from 0 to 40"
};

}  // namespace packproof::ui
