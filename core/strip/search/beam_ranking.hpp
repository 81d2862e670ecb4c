#pragma once

#include <vector>

#include "core/engine/random.hpp"
#include "core/strip/heuristics/fit_query.hpp"

namespace packproof {

/// How a beam run ranks its states, smallest first:
///
///     waste − Σ value(placed pieces) + segment_cost · (segments of the skyline)
struct BeamRanking {
  std::vector<double> values;  ///< One a type, in units of area. Not negative.
  double segment_cost = 0;
};

/// A random ranking: values grow with a piece's area and lean towards wide or tall pieces.
/// Drawing a new one for each run beats every fixed one. Requires a query with pieces.
[[nodiscard]] BeamRanking draw_ranking(const FitQuery& query, Random& random);

}  // namespace packproof
