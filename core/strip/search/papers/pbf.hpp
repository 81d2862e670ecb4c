#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

constexpr std::size_t kPbfCombinations = 20;

struct PbfOptions {
  std::size_t combination = 0;  ///< From 1; 0 for all in turn.
  bool look_ahead = true;
  bool warm_start = true;
  bool transposed = true;
};

/// Priority Best-Fit (Boschetti and Montaletti 2010).
///
/// A round packs once with each combination of criteria. The first round starts from an empty
/// strip, and ⌈2,000,000 / n²⌉ more from a random full first row. After each, bisection looks for a
/// lower height at which a round on the transposed problem stays within the strip's width.
[[nodiscard]] std::unique_ptr<Engine> make_pbf(Incumbent& incumbent, std::uint64_t seed,
                                               PbfOptions options);

}  // namespace packproof
