#include "core/lp/knapsack.hpp"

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
/// One of the WorthSteps takes as long as this many cells of the table.
constexpr std::size_t kCellsPerStep = 8;
/// For all lots together, which is 16 MB.
constexpr std::size_t kMostSteps = 1'000'000;
/// The checker of certificates takes the lots in another order, in which each may meet all sums.
/// This is a small part of what it accepts.
constexpr std::size_t kMostStepsToCheck = 8'000'000;
/// Negative even with the dearest slice added.
constexpr std::int32_t kImpossible = std::numeric_limits<std::int32_t>::min();

Length size_of(const Ware& ware, bool turned) {
  return turned ? ware.turned_size : ware.size;
}

}  // namespace

Knapsack::Knapsack(std::vector<Ware> wares, Length capacity, std::int64_t most_cells,
                   Rounding rounding)
    : wares_(std::move(wares)), capacity_(capacity) {
  // A coarser unit lets more pieces in, which can add a few lots; the limit need not be exact.
  const auto make_lots = [&] {
    lots_.clear();
    for (std::uint32_t ware = 0; ware < wares_.size(); ++ware) add_lots(ware);
  };
  make_lots();
  const auto lots = static_cast<std::int64_t>(lots_.size());
  const Length longest = std::clamp<Length>(most_cells / (lots + 1), 1, kLongestTable);
  if (capacity > longest && has_few_sums(most_cells)) return;
  unit_ = ceil_div(capacity, longest);
  room_ = steps(capacity);
  if (unit_ == 1) return;
  if (rounding == Rounding::kUp) {
    for (Ware& ware : wares_) {
      for (Length* size : {&ware.size, &ware.turned_size})
        *size = std::min(ceil_div(*size, unit_), capacity / unit_) * unit_;
    }
  }
  make_lots();
}

/// Priced by its length every sum is a step, and no prices make more steps than that.
bool Knapsack::has_few_sums(std::int64_t most_cells) {
  const std::size_t most =
      std::min(static_cast<std::size_t>(most_cells) / kCellsPerStep, kMostSteps);
  std::size_t count = 0;
  std::vector<WorthSteps> sums(1);
  for (const Lot& lot : lots_) {
    const Length length = length_of(lot.portion);
    const Length turned = lot.either ? wares_[lot.portion.ware].turned_size : 0;
    sums.push_back(sums.back().with_one_of({length, length}, {turned, turned}, capacity_));
    count += sums.back().size();
    // Each lot still to come has at least as many.
    const std::size_t later = lots_.size() + 1 - sums.size();
    if (sums.back().size() > kMostStepsToCheck / lots_.size() ||
        count + sums.back().size() * later > most)
      return false;
  }
  sparse_ = std::move(sums);
  return true;
}

std::size_t Knapsack::cells() const {
  if (sparse_.empty()) return lots_.size() * (room_ + 1);
  std::size_t count = 0;
  for (const WorthSteps& worths : sparse_) count += worths.size();
  return kCellsPerStep * count;
}

void Knapsack::add_lots(std::uint32_t ware) {
  const Ware& pieces = wares_[ware];
  if (pieces.turned_size >= unit_ && pieces.size >= unit_ &&
      pieces.count <= kMostPiecesTurnedOneByOne) {
    lots_.insert(lots_.end(), static_cast<std::size_t>(pieces.count), {{ware, false, 1}, true});
    return;
  }
  for (const bool turned : {false, true}) {
    const Length size = size_of(pieces, turned) / unit_;
    if (size == 0) continue;
    std::int64_t left = std::min(pieces.count, capacity_ / unit_ / size);
    for (std::int64_t count = 1; left > 0; count *= 2) {
      lots_.push_back({{ware, turned, std::min(count, left)}});
      left -= lots_.back().portion.count;
    }
  }
}

/// As the knapsack sees it: a multiple of the unit.
Length Knapsack::length_of(const Portion& portion) const {
  return size_of(wares_[portion.ware], portion.turned) / unit_ * unit_ * portion.count;
}

std::size_t Knapsack::steps_of(const Portion& portion) const {
  return steps(length_of(portion));
}

std::vector<Price> Knapsack::round_prices(const std::vector<double>& upright,
                                          const std::vector<double>& turned) const {
  double all = 0;
  double densest = 0;
  for (std::size_t index = 0; index < wares_.size(); ++index) {
    for (const bool other : {false, true}) {
      const Length size = size_of(wares_[index], other) / unit_;
      if (size == 0) continue;
      const double price = other ? turned[index] : upright[index];
      all += price * static_cast<double>(wares_[index].count);
      densest = std::max(densest, price / static_cast<double>(size));
    }
  }
  std::vector<Price> prices(wares_.size());
  const Length room = capacity_ / unit_;
  const double most = std::min(all, densest * static_cast<double>(room));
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
  for (std::size_t left = (room_ - std::min(size, turned_size)) / kChunk + 1; left > 0; --left) {
    unsigned taken = 0;
    unsigned turned = 0;
#pragma GCC unroll 4
    for (std::size_t lane = 0; lane < kChunk; lane += L::kCount) {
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
  std::fill_n(best_.data() + origin() - kChunk, kChunk, kImpossible);
}

void Knapsack::solve_sparse(const std::vector<Price>& prices) {
  prices_ = prices;
  for (std::size_t index = 0; index < lots_.size(); ++index) {
    Lot& lot = lots_[index];
    const Price price = prices[lot.portion.ware];
    const WorthSteps::Step listed{length_of(lot.portion),
                                  price.of(lot.portion.turned) * lot.portion.count};
    WorthSteps::Step turned;
    if (lot.either) turned = {wares_[lot.portion.ware].turned_size, price.turned};
    const WorthSteps& before = sparse_[index];
    lot.ending_here = 0;
    if (listed.worth > 0 || lot.either)
      lot.ending_here =
          static_cast<std::int32_t>(before.at(capacity_ - listed.length) + listed.worth);
    sparse_[index + 1] = before.with_one_of(listed, turned, capacity_);
  }
}

void Knapsack::solve(const std::vector<Price>& prices) {
  if (!sparse_.empty()) return solve_sparse(prices);
  best_.resize(origin(), kImpossible);
  best_.resize(origin() + room_ + 1, 0);
  choices_.assign(lots_.size() * chunks(), {});
  for (std::size_t index = 0; index < lots_.size(); ++index) {
    Lot& lot = lots_[index];
    const Price price = prices[lot.portion.ware];
    const std::int32_t listed = price.of(lot.portion.turned);
    lot.ending_here = 0;
    if (listed == 0 && !lot.either) continue;
    lot.ending_here = best_[origin() + room_ - steps_of(lot.portion)] +
                      static_cast<std::int32_t>(listed * lot.portion.count);
    Choices* choices = &choices_[index * chunks()];
    lot.either ? relax<true>(lot.portion, price, choices)
               : relax<false>(lot.portion, price, choices);
  }
}

std::int32_t Knapsack::best(Length length) const {
  if (sparse_.empty()) return best_[origin() + steps(length)];
  return static_cast<std::int32_t>(sparse_.back().at(length));
}

/// What the dearest slice of this lot and those before it takes of this one.
std::optional<Portion> Knapsack::choice(std::size_t lot, Length room) const {
  Portion portion = lots_[lot].portion;
  if (sparse_.empty()) {
    const std::size_t unused = room_ - steps(room);
    const Choices choices = choices_[lot * chunks() + unused / kChunk];
    const unsigned bit = 1U << (kChunk - 1 - unused % kChunk);
    if ((choices.taken & bit) == 0) return std::nullopt;
    portion.turned = portion.turned || (choices.turned & bit) != 0;
    return portion;
  }
  const std::int64_t gained = sparse_[lot + 1].at(room);
  if (gained == sparse_[lot].at(room)) return std::nullopt;
  const Length rest = room - length_of(portion);
  if (lots_[lot].either)
    portion.turned = rest < 0 || sparse_[lot].at(rest) + prices_[portion.ware].upright < gained;
  return portion;
}

Pattern Knapsack::trace_back(std::size_t lots, Length room, Pattern pattern) const {
  while (lots-- > 0) {
    const std::optional<Portion> portion = choice(lots, room);
    if (!portion) continue;
    room -= length_of(*portion);
    pattern.push_back(*portion);
  }
  return pattern;
}

Pattern Knapsack::pattern(Length length) const {
  return trace_back(lots_.size(), length, {});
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
    patterns.push_back(trace_back(index, capacity_ - length_of(lot.portion), {lot.portion}));
  }
  return patterns;
}

}  // namespace packproof
