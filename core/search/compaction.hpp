#pragma once

#include <vector>

#include "core/search/sheet.hpp"

namespace packproof {

/// The empty room under a piece.
struct Hole {
  Length x = 0;
  Sheet room;  ///< As wide as the piece and as high as its bottom. It has no types.
};

/// Lets each piece fall straight down as far as it can, lowest first, and returns the upper outline
/// of the result. All the empty room below that is added to `holes`, if given. O(n log n).
std::vector<FloorStep> let_fall(const Sheet& sheet, Layout& layout,
                                std::vector<Hole>* holes = nullptr);

/// Reflects a layout within the sheet: left to right, top to bottom, or both.
void mirror(const Sheet& sheet, Layout& layout, bool across, bool along);

}  // namespace packproof
