#pragma once

#include <vector>

#include "core/model/bound.hpp"
#include "core/model/instance.hpp"

namespace packproof {

/// The three layer bounds of Boschetti and Montaletti 2010.
///
/// Laid end to end, the pieces' widths fill L − 1 strip widths and a rest r > 0. So some line along
/// the strip crosses at least L pieces. With the pieces sorted from the shortest up:
///
/// 1. The height is at least that of the first L.
/// 2. Take the first L − 1, and of the next ones as many as make a width of r. Lines that cross L
///    pieces cannot make up r from shorter pieces alone, so the last of them counts in full.
/// 3. Drop first pieces while their widths stay below r. The others still fill more than L − 1
///    widths, so bound 1 holds for them.
///
/// A piece that may turn counts as the square of its shorter side. O(n log n).
[[nodiscard]] std::vector<Bound> layer_bounds(const StripInstance& instance);

}  // namespace packproof
