#pragma once

#include <vector>

#include "core/model/bound.hpp"
#include "core/model/instance.hpp"

namespace packproof {

/// Height of the strip that has just the area of all pieces, rounded up. O(n).
[[nodiscard]] Bound area_bound(const StripInstance& instance);

/// Height of the tallest piece, lying as low as it may. O(n).
[[nodiscard]] Bound tallest_item_bound(const StripInstance& instance);

/// Height that the pieces wider than half the strip need on their own.
///
/// No two of them fit side by side, so they stack. One more piece joins the stack if it is too
/// wide to stand beside the narrowest of them. A piece that may rotate counts with its least width
/// and its least height, which holds whichever way it lies. O(n).
[[nodiscard]] Bound wide_items_bound(const StripInstance& instance);

/// These three.
[[nodiscard]] std::vector<Bound> quick_bounds(const StripInstance& instance);

}  // namespace packproof
