#include "core/bounds/knapsack.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <tuple>
#include <utility>

#include "core/engine/lanes.hpp"

namespace packproof {
namespace {

constexpr double kDearestSlice = 2e9;
constexpr Length kLongestTable = 1'000'000;
/// Negative even with the dearest slice added.
constexpr std::int32_t kImpossible = std::numeric_limits<std::int32_t>::min();

Length size_of(const Ware& ware, bool turned) {
  return turned ? ware.turned_size : ware.size;
}

}  // namespace

Knapsack::Knapsack(std::vector<Ware> wares, Length capacity, std::int64_t most_cells)
    : wares_(std::move(wares)) {
  // A coarser unit lets more pieces in, which can add a few lots; the limit need not be exact.
  const auto make_lots = [&] {
    lots_.clear();
    for (std::uint32_t ware = 0; ware < wares_.size(); ++ware) add_lots(ware, capacity);
  };
  make_lots();
  const auto lots = static_cast<std::int64_t>(lots_.size());
  unit_ = ceil_div(capacity, std::clamp<Length>(most_cells / (lots + 1), 1, kLongestTable));
  if (unit_ > 1) make_lots();
  room_ = steps(capacity);
}

void Knapsack::add_lots(std::uint32_t ware, Length capacity) {
  const Ware& pieces = wares_[ware];
  if (pieces.turned_size >= unit_ && pieces.size >= unit_ &&
      pieces.count <= kMostPiecesTurnedOneByOne) {
    lots_.insert(lots_.end(), static_cast<std::size_t>(pieces.count), {{ware, false, 1}, true});
    return;
  }
  for (const bool turned : {false, true}) {
    const Length size = size_of(pieces, turned) / unit_;
    if (size == 0) continue;
    std::int64_t left = std::min(pieces.count, capacity / unit_ / size);
    for (std::int64_t count = 1; left > 0; count *= 2) {
      lots_.push_back({{ware, turned, std::min(count, left)}});
      left -= lots_.back().portion.count;
    }
  }
}

std::size_t Knapsack::steps_of(const Portion& portion) const {
  return steps(size_of(wares_[portion.ware], portion.turned)) *
         static_cast<std::size_t>(portion.count);
}

std::vector<Price> Knapsack::round_prices(const std::vector<double>& upright,
                                          const std::vector<double>& turned) const {
  double all = 0;
  double densest = 0;
  for (std::size_t index = 0; index < wares_.size(); ++index) {
    for (const bool other : {false, true}) {
      const auto size = static_cast<double>(steps(size_of(wares_[index], other)));
      if (size == 0) continue;
      const double price = other ? turned[index] : upright[index];
      all += price * static_cast<double>(wares_[index].count);
      densest = std::max(densest, price / size);
    }
  }
  std::vector<Price> prices(wares_.size());
  const double most = std::min(all, densest * static_cast<double>(room_));
  if (!(most > 1e-100 && most < 1e100)) return prices;
  const auto whole = [&](Length size, double price) {
    return size < unit_ ? 0 : static_cast<std::int32_t>(price / most * kDearestSlice);
  };
  for (std::size_t index = 0; index < wares_.size(); ++index) {
    prices[index] = {whole(wares_[index].size, upright[index]),
                     whole(wares_[index].turned_size, turned[index])};
  }
  return prices;
}

/// In place and from the top down, so that each cell builds on slices without this lot.
template <bool kEither>
void Knapsack::relax(const Portion& portion, Price price, Choices* choices) {
  using L = Lanes<std::int32_t>;
  const std::size_t size = steps_of(portion);
  const std::size_t turned_size = kEither ? steps_of({portion.ware, true, 1}) : size;
  const auto gain = L::splat(static_cast<std::int32_t>(price.of(portion.turned) * portion.count));
  const auto turned_gain = L::splat(price.turned);
  std::int32_t* cells = best_.data() + origin() + room_ + 1;
  for (std::size_t left = (room_ - std::min(size, turned_size)) / kBlock + 1; left > 0; --left) {
    unsigned taken = 0;
    unsigned turned = 0;
#pragma GCC unroll 4
    for (std::size_t lane = 0; lane < kBlock; lane += L::kCount) {
      cells -= L::kCount;
      auto with = L::load(cells - size) + gain;
      if constexpr (kEither) {
        const auto other = L::load(cells - turned_size) + turned_gain;
        turned = turned << L::kCount | L::bits(other > with);
        with = L::max(with, other);
      }
      const auto without = L::load(cells);
      taken = taken << L::kCount | L::bits(with > without);
      L::store(cells, L::max(with, without));
    }
    *choices++ = {static_cast<std::uint16_t>(taken), static_cast<std::uint16_t>(turned)};
  }
  std::fill_n(best_.data() + origin() - kBlock, kBlock, kImpossible);
}

void Knapsack::solve(const std::vector<Price>& prices) {
  best_.resize(origin(), kImpossible);
  best_.resize(origin() + room_ + 1, 0);
  choices_.assign(lots_.size() * blocks(), {});
  for (std::size_t index = 0; index < lots_.size(); ++index) {
    Lot& lot = lots_[index];
    const Price price = prices[lot.portion.ware];
    const std::int32_t listed = price.of(lot.portion.turned);
    lot.ending_here = 0;
    if (listed == 0 && !lot.either) continue;
    lot.ending_here = best_[origin() + room_ - steps_of(lot.portion)] +
                      static_cast<std::int32_t>(listed * lot.portion.count);
    Choices* choices = &choices_[index * blocks()];
    lot.either ? relax<true>(lot.portion, price, choices)
               : relax<false>(lot.portion, price, choices);
  }
}

Pattern Knapsack::trace_back(std::size_t lots, std::size_t room, Pattern pattern) const {
  while (lots-- > 0) {
    const Choices choices = choices_[lots * blocks() + (room_ - room) / kBlock];
    const unsigned bit = 1U << (kBlock - 1 - (room_ - room) % kBlock);
    if ((choices.taken & bit) == 0) continue;
    Portion portion = lots_[lots].portion;
    portion.turned = portion.turned || (choices.turned & bit) != 0;
    room -= steps_of(portion);
    pattern.push_back(portion);
  }
  return pattern;
}

Pattern Knapsack::pattern(Length length) const {
  return trace_back(lots_.size(), steps(length), {});
}

std::vector<Pattern> Knapsack::runners_up(std::size_t most) const {
  std::vector<std::size_t> order(lots_.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return std::tie(lots_[b].ending_here, a) < std::tie(lots_[a].ending_here, b);
  });
  std::vector<Pattern> patterns;
  for (const std::size_t index : order) {
    const Lot& lot = lots_[index];
    if (patterns.size() == most || lot.ending_here == 0) break;
    patterns.push_back(trace_back(index, room_ - steps_of(lot.portion), {lot.portion}));
  }
  return patterns;
}

}  // namespace packproof
