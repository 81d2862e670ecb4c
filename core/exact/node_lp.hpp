#pragma once

#include <vector>

#include "core/bounds/slice_lp.hpp"
#include "core/exact/block_stack.hpp"

namespace packproof {

// The two LPs of Mesyagutov 2010 for a partial solution. `types` are those of the stack.

/// The room beside the running pieces is slices in stock, the open block's first. The LP counts
/// the whole slices that the pieces left need above them all.
[[nodiscard]] SliceProblem slices_above(const BlockStack& stack, std::vector<ItemType> types);

/// The room up to the horizon is lanes in stock. If the LP needs any more, the pieces do not fit.
/// Requires that each piece left fits below the horizon.
[[nodiscard]] SliceProblem lanes_above(const BlockStack& stack, std::vector<ItemType> types);

/// The end of the highest running piece, or else the open block's start.
[[nodiscard]] Length top_of(const BlockStack& stack);

}  // namespace packproof
