#pragma once

#include <vector>

#include "core/strip/heuristics/fit_query.hpp"

namespace packproof {

/// The empty room under a piece.
struct Hole {
  Length x = 0;
  FitQuery room;  ///< As wide as the piece and as high as its bottom. It has no types.
};

/// Lets each piece fall straight down as far as it can, lowest first, and returns the upper outline
/// of the result. All the empty room below that is added to `holes`, if given. O(n log n).
std::vector<FloorStep> let_fall(const FitQuery& query, Layout& layout,
                                std::vector<Hole>* holes = nullptr);

/// Reflects a layout within the query's rectangle: left to right, top to bottom, or both.
void mirror(const FitQuery& query, Layout& layout, bool across, bool along);

}  // namespace packproof
