#include "core/bins/search/fits.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <map>
#include <queue>
#include <set>
#include <utility>

#include "core/model/job.hpp"

namespace packproof {
namespace {

/// All pieces, the largest first.
Bin decreasing(const StripInstance& instance) {
  Bin pieces;
  for (std::size_t type = instance.types.size(); type-- > 0;)
    pieces.insert(pieces.end(), static_cast<std::size_t>(instance.types[type].count), type);
  return pieces;
}

class Fit final : public Engine {
 public:
  Fit(Incumbent& incumbent, BinFit rule, std::uint64_t seed, double noise)
      : incumbent_(&incumbent), rule_(rule), random_(seed), noise_(noise) {}

  Work step(Work /*budget*/) override {
    const StripInstance& instance = incumbent_->instance();
    Layout layout = layout_of(instance, fit(instance, rule_, noise_, random_));
    announce(*incumbent_, layout);
    const Work spent = 15 * layout.size();
    incumbent_->offer(std::move(layout));
    done_ = rule_ != BinFit::kRandom;
    return spent;
  }

  [[nodiscard]] bool finished() const override { return done_; }

 private:
  Incumbent* incumbent_;
  BinFit rule_;
  Random random_;
  double noise_;
  bool done_ = false;
};

}  // namespace

std::vector<Batch> first_fit_decreasing(const std::vector<ItemType>& types, Length capacity) {
  struct Pile {
    std::uint32_t type;
    std::int64_t count;
  };
  std::multimap<Length, Pile, std::greater<>> piles;
  for (std::uint32_t type = 0; type < types.size(); ++type) {
    if (types[type].count > 0)
      piles.emplace_hint(piles.begin(), types[type].width, Pile{type, types[type].count});
  }
  std::vector<Batch> batches;
  std::vector<decltype(piles)::iterator> used;
  while (!piles.empty()) {
    Batch batch{{}, kMaxPieces};
    used.clear();
    Length free = capacity;
    for (auto pile = piles.begin(); pile != piles.end();) {
      const std::int64_t count = std::min(pile->second.count, free / pile->first);
      batch.pattern.push_back({pile->second.type, false, count});
      batch.times = std::min(batch.times, pile->second.count / count);
      used.push_back(pile);
      free -= count * pile->first;
      pile = free < pile->first ? piles.lower_bound(free) : std::next(pile);
    }
    for (std::size_t index = 0; index < used.size(); ++index) {
      used[index]->second.count -= batch.times * batch.pattern[index].count;
      if (used[index]->second.count == 0) piles.erase(used[index]);
    }
    batches.push_back(std::move(batch));
  }
  return batches;
}

std::vector<Bin> random_first_fit(const StripInstance& instance, double noise, Random& random) {
  std::vector<std::pair<double, std::uint32_t>> pieces;
  for (const std::uint32_t type : decreasing(instance)) {
    const double extra = noise * static_cast<double>(instance.width) * random.unit();
    pieces.emplace_back(static_cast<double>(size_of(instance, type)) + extra, type);
  }
  std::sort(pieces.begin(), pieces.end(), std::greater());
  // A tree of the most room in any bin below each node.
  const std::size_t leaves = std::bit_ceil(pieces.size());
  std::vector<Length> room(2 * leaves, instance.width);
  std::vector<Bin> bins;
  for (const auto& [key, type] : pieces) {
    const Length size = size_of(instance, type);
    std::size_t node = 1;
    while (node < leaves) node = 2 * node + (room[2 * node] >= size ? 0 : 1);
    bins.resize(std::max(bins.size(), node - leaves + 1));
    bins[node - leaves].push_back(type);
    room[node] -= size;
    while ((node /= 2) > 0) room[node] = std::max(room[2 * node], room[2 * node + 1]);
  }
  return bins;
}

std::vector<Bin> best_fit_decreasing(const StripInstance& instance) {
  std::vector<Bin> bins;
  std::set<std::pair<Length, std::size_t>> rooms;
  for (const std::uint32_t type : decreasing(instance)) {
    const Length size = size_of(instance, type);
    auto best = rooms.lower_bound({size, 0});
    if (best == rooms.end()) {
      best = rooms.emplace(instance.width, bins.size()).first;
      bins.emplace_back();
    }
    auto room = rooms.extract(best);
    bins[room.value().second].push_back(type);
    room.value().first -= size;
    rooms.insert(std::move(room));
  }
  return bins;
}

std::vector<Bin> longest_first(const StripInstance& instance) {
  using Load = std::pair<Length, std::size_t>;
  std::vector<Bin> machines(
      static_cast<std::size_t>(std::min(instance.width, instance.piece_count())));
  std::priority_queue<Load, std::vector<Load>, std::greater<>> loads;
  for (std::size_t machine = 0; machine < machines.size(); ++machine) loads.emplace(0, machine);
  for (const std::uint32_t type : decreasing(instance)) {
    const auto [load, machine] = loads.top();
    loads.pop();
    machines[machine].push_back(type);
    loads.emplace(load + size_of(instance, type), machine);
  }
  return machines;
}

std::vector<Bin> fit(const StripInstance& instance, BinFit rule, double noise, Random& random) {
  if (rule == BinFit::kFirst) return bins_of(first_fit_decreasing(instance.types, instance.width));
  if (rule == BinFit::kBest) return best_fit_decreasing(instance);
  return rule == BinFit::kRandom ? random_first_fit(instance, noise, random)
                                 : longest_first(instance);
}

std::unique_ptr<Engine> make_fit(Incumbent& incumbent, BinFit rule, std::uint64_t seed,
                                 double noise) {
  return std::make_unique<Fit>(incumbent, rule, seed, noise);
}

}  // namespace packproof
