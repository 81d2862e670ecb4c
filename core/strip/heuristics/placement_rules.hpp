#pragma once

#include <cstdint>

#include "core/strip/heuristics/packing.hpp"

namespace packproof {

/// Where a piece of this size goes. It must not be wider than the strip.
using PlacementRule = Box (*)(Packing& packing, Length width, Length height);

/// From the top right it falls as far as it can, slides left as far as it can, and so on until it
/// is stuck. O(n) a move.
[[nodiscard]] Box bottom_left(Packing& packing, Length width, Length height);

/// The same, but falling comes first: it slides only until it can fall again.
[[nodiscard]] Box improved_bottom_left(Packing& packing, Length width, Length height);

/// The lowest free place, and of those the leftmost, holes included. It sweeps across the strip at
/// the floor and at the top of each piece. O(n²).
[[nodiscard]] Box bottom_left_fill(Packing& packing, Length width, Length height);

/// MERA: one of its corners meets a corner of a placed piece, in the eight ways that do not put it
/// straight left of or below that piece. Of the free places it takes the one with the least
/// enclosing rectangle: first the least height, then the least area. O(n²).
[[nodiscard]] Box least_enclosing_rectangle(Packing& packing, Length width, Length height);

/// NPS: it starts at a seed point, slides left from a piece's top left corner or falls from its
/// bottom right corner, and takes the lowest, leftmost outcome. O(n²).
[[nodiscard]] Box normal_pattern_shift(Packing& packing, Length width, Length height);

/// Places a piece by a rule. One that may turn goes the way round that leaves its top lower.
void place_either_way(Packing& packing, PlacementRule rule, std::uint32_t type);

}  // namespace packproof
