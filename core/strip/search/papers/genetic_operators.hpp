#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/engine/random.hpp"
#include "core/strip/heuristics/packing.hpp"

namespace packproof {

/// The order of packing: each piece's number from 1, negative if it is turned.
using Chromosome = std::vector<std::int32_t>;

/// 10 · density − Σ (the part of each piece's bottom that rests on nothing) / (its width). O(n²).
[[nodiscard]] double sparseness_fitness(const Packing& packing);

/// As many parents as there are individuals, each with a chance in proportion to its fitness above
/// the worst. The roulette wheel is spun for each; stochastic universal selection spins it once,
/// with evenly spaced pointers.
[[nodiscard]] std::vector<std::uint32_t> select_parents(const std::vector<double>& fitness,
                                                        bool universal, Random& random);

/// PMX: `base` with the genes of `donor` in [from, to). Outside that range, the genes that are then
/// doubled give way to the lost ones, in their order.
[[nodiscard]] Chromosome partially_mapped(const Chromosome& base, const Chromosome& donor,
                                          std::size_t from, std::size_t to);

/// OX: `base` before `cut`, then the other genes in the order of `donor`.
[[nodiscard]] Chromosome order_crossed(const Chromosome& base, const Chromosome& donor,
                                       std::size_t cut);

/// Takes a random gene out and puts it in at a random place.
void mutate_by_insertion(Chromosome& genes, Random& random);

}  // namespace packproof
