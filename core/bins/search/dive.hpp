#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// LP diving: solve the cutting-stock LP, cut the patterns that it uses most, and solve it again
/// for the pieces left. It works on patterns, so large quantities cost nothing.
///
/// A choice after which the LP needs too many bins is taken back and the next is tried; after many
/// such it starts again with other choices. At each step first fit and a short Completion try to
/// finish. The first LP's bound goes to the incumbent with its certificate, unless its knapsack
/// had to round the sizes. Requires a first layout.
[[nodiscard]] std::unique_ptr<Engine> make_dive(Incumbent& incumbent, std::uint64_t seed);

/// Whether the dive's knapsack rounds the sizes up to a coarser grid, so that it proves nothing.
[[nodiscard]] bool dive_is_coarse(const StripInstance& instance);

}  // namespace packproof
