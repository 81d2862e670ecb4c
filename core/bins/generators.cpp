#include "core/bins/generators.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "core/bins/problem.hpp"
#include "core/engine/random.hpp"

namespace packproof {
namespace {

Generated uniform_bins(const Recipe& recipe, Random& random) {
  Job job{&kBins, 150};
  while (job.items.size() < static_cast<std::size_t>(recipe.items))
    job.items.push_back({random.between(20, 100)});
  return {std::move(job)};
}

/// Falkenauer 1996: one large item and two small ones fill each bin, in a way that is hard to find.
Generated triplet_bins(const Recipe& recipe, Random& random) {
  constexpr Length kCapacity = 1000;
  const std::int64_t bins = std::max<std::int64_t>(1, recipe.items / 3);
  Generated generated{{&kBins, kCapacity}, Plan{bins, {}}};
  std::vector<Placement>& pieces = generated.optimum->placements;
  for (std::int64_t bin = 0; bin < bins; ++bin) {
    const Length first = random.between(380, 490);
    const Length second = random.between(250, (kCapacity - first) / 2);
    pieces.push_back({.width = first, .bin = bin});
    pieces.push_back({.x = first, .width = second, .bin = bin});
    pieces.push_back({.x = first + second, .width = kCapacity - first - second, .bin = bin});
  }
  random.shuffle(pieces);
  for (Placement& piece : pieces) {
    piece.item = static_cast<std::uint32_t>(generated.job.items.size());
    generated.job.items.push_back({piece.width});
  }
  return generated;
}

constexpr std::array<GeneratorKind, 2> kGenerators{{
    {"falkenauer-u", "Bins of 150, and sizes from 20 to 100.", 12, uniform_bins},
    {"falkenauer-t", "Bins of 1000, each cut into three. The items are rounded down to threes.", 13,
     triplet_bins},
}};

}  // namespace

std::span<const GeneratorKind> bin_generators() {
  return kGenerators;
}

}  // namespace packproof
