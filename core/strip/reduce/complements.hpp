#pragma once

#include <vector>

#include "core/model/instance.hpp"

namespace packproof {

/// Pieces fixed at the bottom, and the types with what is left of their counts.
struct Peeling {
  Layout fixed;
  Length height = 0;
  std::vector<ItemType> rest;
};

/// The preprocessing of Mesyagutov 2010 (statement 1).
///
/// For a width ŵ below half the strip, take the pieces that leave at most ŵ beside them, and the
/// pieces at most ŵ wide. Stack the first, widest lowest, and beside them the second, narrowest
/// lowest, with their tops level. If that fits, nothing is lost by fixing it: only those narrow
/// pieces could share a slice with the wide ones. It takes the greatest such ŵ, and does nothing
/// if a piece may turn. O(n³) in the types.
[[nodiscard]] Peeling peel_complements(const StripInstance& instance);

}  // namespace packproof
