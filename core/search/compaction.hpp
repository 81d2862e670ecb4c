#pragma once

#include <vector>

#include "core/search/sheet.hpp"

namespace packproof {

/// Lets each piece fall straight down as far as it can, lowest first, and returns the upper outline
/// of the result. O(n log n).
std::vector<FloorStep> let_fall(const Sheet& sheet, Layout& layout);

/// Reflects a layout within the sheet: left to right, top to bottom, or both.
void mirror(const Sheet& sheet, Layout& layout, bool across, bool along);

}  // namespace packproof
