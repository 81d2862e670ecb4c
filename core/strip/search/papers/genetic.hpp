#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/strip/heuristics/placement_rules.hpp"

namespace packproof {

struct GeneticOptions {
  PlacementRule decoder = least_enclosing_rectangle;
  bool universal_selection = true;  ///< SUS, or else the roulette wheel.
  bool partially_mapped = true;     ///< PMX, or else OX.
  bool insertion = true;            ///< The two mutations.
  bool rotation = true;
  std::size_t population = 100;
  std::size_t generations = 100;  ///< 0 for no end.
  double crossover_rate = 1;
  double mutation_rate = 0.07;  ///< For each child.
};

/// The genetic algorithm of Glybovets, Gulayeva and Morozov 2016.
///
/// Children replace their parents in every generation. A chromosome that was met before takes its
/// fitness from a cache, not from the decoder.
[[nodiscard]] std::unique_ptr<Engine> make_genetic(Incumbent& incumbent, std::uint64_t seed,
                                                   GeneticOptions options);

}  // namespace packproof
