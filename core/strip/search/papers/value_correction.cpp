#include "core/strip/search/papers/value_correction.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "core/strip/heuristics/pieces.hpp"

namespace packproof {
namespace {

/// Pieces that one knapsack search may look at after its first, greedy set.
constexpr std::int64_t kKnapsackNodes = 300;

}  // namespace

ValueCorrection::ValueCorrection(const StripInstance& instance, bool sliced)
    : instance_(&instance), bands_(instance.width, sliced), types_(pieces_of(instance)) {
  for (const std::uint32_t index : types_)
    prices_.push_back(static_cast<double>(instance.types[index].area()));
}

Work ValueCorrection::make_list(PieceList& list, Random& random) {
  waiting_.resize(types_.size());
  std::iota(waiting_.begin(), waiting_.end(), 0U);
  const auto key = [&](std::uint32_t piece) {
    return std::tuple(prices_[piece] / static_cast<double>(type(piece).width), piece);
  };
  std::sort(waiting_.begin(), waiting_.end(),
            [&](std::uint32_t a, std::uint32_t b) { return key(a) > key(b); });
  bands_.clear();
  list.clear();
  std::vector<Length> starts(types_.size());
  Work spent = 20 * types_.size();
  while (!waiting_.empty()) {
    Length narrowest = instance_->width;
    for (const std::uint32_t piece : waiting_) narrowest = std::min(narrowest, type(piece).width);
    while (bands_.room_for(narrowest) == 0) bands_.next_band();
    best_value_ = 0;
    const std::int64_t nodes = nodes_left_ =
        kKnapsackNodes + static_cast<std::int64_t>(waiting_.size());
    search(0, bands_.room_for(narrowest), 0);
    spent += (nodes - nodes_left_) / 3 + waiting_.size() / 4;
    std::stable_sort(best_.begin(), best_.end(), [&](std::uint32_t a, std::uint32_t b) {
      return type(a).height > type(b).height;
    });
    for (const std::uint32_t piece : best_) {
      bands_.put(type(piece).width, type(piece).height);
      starts[piece] = bands_.level();
      list.push_back(types_[piece]);
      waiting_.erase(std::find(waiting_.begin(), waiting_.end(), piece));
    }
  }
  correct(starts, random);
  return spent;
}

/// Depth first, pruned by filling the room at the best price for each unit of width that is left.
void ValueCorrection::search(std::size_t from, Length room, double value) {
  if (value > best_value_) {
    best_value_ = value;
    best_ = taken_;
  }
  for (std::size_t place = from; place < waiting_.size() && room > 0 && nodes_left_ > 0; ++place) {
    --nodes_left_;
    const std::uint32_t piece = waiting_[place];
    const Length width = type(piece).width;
    if (width > room) continue;
    if (value + prices_[piece] * static_cast<double>(room) / static_cast<double>(width) <=
        best_value_)
      return;
    taken_.push_back(piece);
    search(place + 1, room - width, value + prices_[piece]);
    taken_.pop_back();
  }
}

void ValueCorrection::correct(const std::vector<Length>& starts, Random& random) {
  const auto height = static_cast<double>(bands_.height());
  const double height_power = random.uniform(0, 0.5);
  const double width_power = random.uniform(1, 1.5);
  const double step = random.log_uniform(0.05, 0.6);
  std::vector<double> targets;
  for (std::uint32_t piece = 0; piece < types_.size(); ++piece) {
    const Length top = starts[piece] + type(piece).height;
    double covered = 0;
    for (std::uint32_t other = 0; other < types_.size(); ++other) {
      const Length shared = std::min(top, starts[other] + type(other).height) -
                            std::max(starts[piece], starts[other]);
      covered +=
          static_cast<double>(std::max<Length>(0, shared)) * static_cast<double>(type(other).width);
    }
    const double band =
        static_cast<double>(instance_->width) * static_cast<double>(type(piece).height);
    const double lateness = static_cast<double>(top) / height;
    targets.push_back(portable_pow(static_cast<double>(type(piece).width), width_power) *
                      portable_pow(static_cast<double>(type(piece).height), height_power) * band /
                      covered * (1 + 0.1 * lateness * lateness));
  }
  // Only the ratios of prices matter, so the targets are first brought to the prices' scale.
  const double scale = std::accumulate(prices_.begin(), prices_.end(), 0.0) /
                       std::accumulate(targets.begin(), targets.end(), 0.0);
  for (std::size_t piece = 0; piece < prices_.size(); ++piece) {
    prices_[piece] += step * (scale * targets[piece] - prices_[piece]);
  }
}

}  // namespace packproof
