#pragma once

#include <vector>

#include "core/lp/slice_lp.hpp"
#include "core/strip/exact/band_stack.hpp"

namespace packproof {

// The two LPs of Mesyagutov 2010 for a partial solution. `types` are those of the stack.

/// The room beside the running pieces is supplied slices, the open band's first. The LP counts
/// the whole slices that the pieces left need above them all.
[[nodiscard]] SliceProblem slices_above(const BandStack& stack, std::vector<ItemType> types);

/// The room up to the horizon is supplied lanes. If the LP needs any more, the pieces do not fit.
/// Requires that each piece left fits below the horizon.
[[nodiscard]] SliceProblem lanes_above(const BandStack& stack, std::vector<ItemType> types);

/// The end of the highest running piece, or else the open band's start.
[[nodiscard]] Length top_of(const BandStack& stack);

}  // namespace packproof
