#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

struct TabuOptions {
  bool random_start = true;  ///< RPP, or else FFD. Machines start from longest-first.
  double noise = 10;         ///< RPP's parameter.
  double p1 = 0.5;           ///< The chance of a neighbour that changes the heaviest bin,
  double p2 = 0.3;           ///< another overfull one,
  double p3 = 0.0005;        ///< or neither.
  std::int64_t tenure = 100;
};

/// The tabu search of Tarasova and Usmanova 2019, for bins and for machines.
///
/// It spreads the lightest bin over the next lightest, which overfills some, and then moves and
/// swaps pieces until none is overfull. Each iteration takes, from a random part of the
/// neighbourhood, the change that brings the loads of its two bins closest. A size may not return
/// to a bin that it left for `tenure` to twice as many iterations.
///
/// For machines nothing is eliminated: the capacity is one step less than the best makespan.
[[nodiscard]] std::unique_ptr<Engine> make_tabu(Incumbent& incumbent, std::uint64_t seed,
                                                TabuOptions options = {});

}  // namespace packproof
