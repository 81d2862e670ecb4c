#include "core/strip/search/papers/genetic_operators.hpp"

#include <algorithm>
#include <cstdlib>

namespace packproof {
namespace {

/// Which pieces a range of genes holds.
std::vector<bool> pieces_in(const Chromosome& genes, std::size_t from, std::size_t to) {
  std::vector<bool> held(genes.size() + 1);
  for (std::size_t place = from; place < to; ++place) held[std::abs(genes[place])] = true;
  return held;
}

}  // namespace

double sparseness_fitness(const Packing& packing) {
  double area = 0;
  double sparseness = 0;
  for (const Box& box : packing.boxes()) {
    area += static_cast<double>(box.width) * static_cast<double>(box.height);
    if (box.y == 0) continue;
    Length free = box.width;
    for (const Box& other : packing.boxes()) {
      if (other.top() == box.y && box.shares_x(other)) {
        free -= std::min(box.right(), other.right()) - std::max(box.x, other.x);
      }
    }
    sparseness += static_cast<double>(free) / static_cast<double>(box.width);
  }
  return 10 * area / static_cast<double>(Area{packing.instance().width} * packing.height()) -
         sparseness;
}

std::vector<std::uint32_t> select_parents(const std::vector<double>& fitness, bool universal,
                                          Random& random) {
  // The fitness can be negative. The worst keeps a sliver, which also serves when all are equal.
  const double floor = *std::min_element(fitness.begin(), fitness.end()) - 1e-6;
  std::vector<double> wheel;
  wheel.reserve(fitness.size());
  for (const double each : fitness)
    wheel.push_back((wheel.empty() ? 0 : wheel.back()) + each - floor);

  const double spin = random.unit();
  std::vector<std::uint32_t> parents;
  for (std::size_t pointer = 0; pointer < fitness.size(); ++pointer) {
    const double share =
        universal ? (static_cast<double>(pointer) + spin) / static_cast<double>(fitness.size())
                  : random.unit();
    const auto slot = std::upper_bound(wheel.begin(), wheel.end() - 1, share * wheel.back());
    parents.push_back(static_cast<std::uint32_t>(slot - wheel.begin()));
  }
  random.shuffle(parents);
  return parents;
}

Chromosome partially_mapped(const Chromosome& base, const Chromosome& donor, std::size_t from,
                            std::size_t to) {
  const std::vector<bool> given = pieces_in(donor, from, to);
  Chromosome child = base;
  std::size_t lost = from;
  for (std::size_t place = 0; place < child.size(); ++place) {
    if (from <= place && place < to) {
      child[place] = donor[place];
    } else if (given[std::abs(base[place])]) {
      while (given[std::abs(base[lost])]) ++lost;
      child[place] = base[lost++];
    }
  }
  return child;
}

Chromosome order_crossed(const Chromosome& base, const Chromosome& donor, std::size_t cut) {
  const std::vector<bool> kept = pieces_in(base, 0, cut);
  Chromosome child = base;
  for (const std::int32_t gene : donor) {
    if (!kept[std::abs(gene)]) child[cut++] = gene;
  }
  return child;
}

void mutate_by_insertion(Chromosome& genes, Random& random) {
  const auto from = genes.begin() + static_cast<std::ptrdiff_t>(random.below(genes.size()));
  const std::int32_t gene = *from;
  genes.erase(from);
  genes.insert(genes.begin() + static_cast<std::ptrdiff_t>(random.below(genes.size() + 1)), gene);
}

}  // namespace packproof
