#include "core/bounds/knapsack.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

namespace packproof {
namespace {

constexpr double kDearestSlice = 2e9;
constexpr Length kLongestTable = 1'000'000;
constexpr std::uint8_t kAsListed = 1;
constexpr std::uint8_t kTurned = 2;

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

void Knapsack::relax(const Portion& portion, std::int32_t price, std::uint8_t mark,
                     std::uint8_t* choices) {
  const std::size_t size = steps_of(portion);
  const auto gain = static_cast<std::int32_t>(price * portion.count);
  const std::int32_t* __restrict before = before_.data();
  std::int32_t* __restrict best = best_.data() + size;
  std::uint8_t* __restrict chosen = choices + size;
  const std::size_t count = room_ + 1 - size;
  for (std::size_t rest = 0; rest < count; ++rest) {
    const std::int32_t with = before[rest] + gain;
    chosen[rest] = with > best[rest] ? mark : chosen[rest];
    best[rest] = std::max(best[rest], with);
  }
}

void Knapsack::solve(const std::vector<Price>& prices) {
  best_.assign(room_ + 1, 0);
  choices_.assign(cells(), 0);
  for (std::size_t index = 0; index < lots_.size(); ++index) {
    Lot& lot = lots_[index];
    const Price price = prices[lot.portion.ware];
    const std::int32_t listed = price.of(lot.portion.turned);
    lot.ending_here = 0;
    if (listed == 0 && !lot.either) continue;
    before_ = best_;
    lot.ending_here = before_[room_ - steps_of(lot.portion)] +
                      static_cast<std::int32_t>(listed * lot.portion.count);
    std::uint8_t* choices = &choices_[index * (room_ + 1)];
    relax(lot.portion, listed, kAsListed, choices);
    if (lot.either) relax({lot.portion.ware, true, 1}, price.turned, kTurned, choices);
  }
}

Pattern Knapsack::trace_back(std::size_t lots, std::size_t room, Pattern pattern) const {
  while (lots-- > 0) {
    const std::uint8_t choice = choices_[lots * (room_ + 1) + room];
    if (choice == 0) continue;
    Portion portion = lots_[lots].portion;
    portion.turned = portion.turned || choice == kTurned;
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
