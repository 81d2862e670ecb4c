#pragma once

#include <cstddef>
#include <vector>

#include "core/engine/engine.hpp"
#include "core/lp/knapsack.hpp"

namespace packproof {

struct PatternQuery {
  Length capacity = 0;
  std::vector<double> prices;  ///< One for each ware.
  double least = 0;            ///< A pattern must be worth more.
  std::size_t most_ties = 1;   ///< How many equally dear patterns one ware may have.
};

/// For each ware, the dearest patterns in which it is the largest. The dearest of all come first.
/// No ware turns.
///
/// It is a branch and bound on the true sizes, so it finds the exact fits that a table of rounded
/// sizes cannot see; such a table only prunes it. Its steps grow with the square of the number of
/// wares, which as a rule is enough for patterns of three. Where they run out, it gives the best
/// that it has met.
[[nodiscard]] std::vector<Pattern> dearest_patterns(const std::vector<Ware>& wares,
                                                    const PatternQuery& query, Work& spent);

}  // namespace packproof
