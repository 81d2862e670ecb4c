#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "core/bins/search/bin_plan.hpp"
#include "core/engine/engine.hpp"
#include "core/engine/random.hpp"

namespace packproof {

/// First fit decreasing, made bin by bin, which gives the same bins. A bin that can be repeated is,
/// so the time follows the number of sizes, not of pieces.
[[nodiscard]] std::vector<Batch> first_fit_decreasing(const std::vector<ItemType>& types,
                                                      Length capacity);

/// RPP: first fit on the pieces sorted by their size plus a random amount, of up to `noise` times
/// the capacity. 0 gives first fit decreasing, and far above 1 a random order. O(n log n).
[[nodiscard]] std::vector<Bin> random_first_fit(const StripInstance& instance, double noise,
                                                Random& random);

/// Each piece, the largest first, into the fullest bin that has room. O(n log n).
[[nodiscard]] std::vector<Bin> best_fit_decreasing(const StripInstance& instance);

/// For machines: each piece, the longest first, onto the machine that is free first. O(n log m).
[[nodiscard]] std::vector<Bin> longest_first(const StripInstance& instance);

enum class BinFit : std::uint8_t { kFirst, kBest, kRandom, kLongest };

[[nodiscard]] std::vector<Bin> fit(const StripInstance& instance, BinFit rule, double noise,
                                   Random& random);

/// Makes one layout by the rule and ends. The random rule goes on making more.
[[nodiscard]] std::unique_ptr<Engine> make_fit(Incumbent& incumbent, BinFit rule,
                                               std::uint64_t seed = 0, double noise = 0);

}  // namespace packproof
