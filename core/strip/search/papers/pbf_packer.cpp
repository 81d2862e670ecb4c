#include "core/strip/search/papers/pbf_packer.hpp"

#include <algorithm>
#include <iterator>
#include <numeric>
#include <string_view>
#include <tuple>

#include "core/strip/heuristics/pieces.hpp"

namespace packproof {
namespace {

constexpr std::array<std::string_view, 11> kCriterionNames = {
    "", "h.1", "h.2", "h.3", "h.4", "w.1", "w.2", "w.3", "w.4", "w.5", "w.6"};

/// Where sums are too many to list, the first ones found must do.
constexpr std::size_t kMostSumEffort = 2000;

}  // namespace

void PbfPacker::begin(const StripInstance& instance, bool transposed,
                      const Combination& combination, bool look_ahead,
                      const std::vector<std::uint32_t>& first_row) {
  instance_ = &instance;
  combination_ = combination;
  look_ahead_ = look_ahead;
  total_area_ = instance.total_area();
  placed_area_ = 0;
  counts_.clear();
  for (const ItemType& each : instance.types) counts_.push_back(each.count);
  waiting_.resize(counts_.size());
  std::iota(waiting_.begin(), waiting_.end(), 0U);
  std::sort(waiting_.begin(), waiting_.end(), [&](std::uint32_t a, std::uint32_t b) {
    return std::tie(type(a).width, type(a).height, a) > std::tie(type(b).width, type(b).height, b);
  });
  skyline_.begin(instance.width, transposed);
  for (const std::uint32_t index : first_row) place(index);
}

Work PbfPacker::advance(Work budget) {
  for (spent_ = 0; spent_ < budget && !done();) fill_gap();
  return spent_;
}

void PbfPacker::fill_gap() {
  spent_ += 10 + skyline_.segments() / 4;
  fitting_.assign(std::partition_point(waiting_.begin(), waiting_.end(),
                                       [&](std::uint32_t index) {
                                         return type(index).width > skyline_.gap().width;
                                       }),
                  waiting_.end());
  if (fitting_.empty()) return skyline_.waste_gap();
  candidates_ = fitting_;
  for (const Criterion criterion : combination_) {
    if (criterion != Criterion::kNone && candidates_.size() > 1) narrow(criterion);
  }
  const std::uint32_t chosen = candidates_.front();
  const std::uint32_t tallest = *std::max_element(
      fitting_.begin(), fitting_.end(),
      [&](std::uint32_t a, std::uint32_t b) { return type(a).height < type(b).height; });
  const bool overruled =
      look_ahead_ && type(tallest).height > type(chosen).height && would_stick_out(tallest, chosen);
  if (overruled) skyline_.trace()(trace::Overruled{chosen, tallest});
  place(overruled ? tallest : chosen);
}

/// A hard criterion's merit is 1 or 0, so keeping the best serves both kinds.
void PbfPacker::narrow(Criterion criterion) {
  spent_ += candidates_.size() / 2;
  const bool by_width = criterion == Criterion::kH4 || criterion == Criterion::kW5;
  double best = -1;
  double value = 0;
  Length valued_width = 0;
  std::size_t kept = 0;
  for (const std::uint32_t index : candidates_) {
    if (!by_width || type(index).width != valued_width) value = merit(criterion, index);
    valued_width = type(index).width;
    if (value > best) kept = 0;
    best = std::max(best, value);
    if (value == best) candidates_[kept++] = index;
  }
  candidates_.resize(kept);
  skyline_.trace()(
      trace::Narrowed{kCriterionNames[static_cast<std::size_t>(criterion)], candidates_});
}

double PbfPacker::merit(Criterion criterion, std::uint32_t index) {
  const Gap<Length>& gap = skyline_.gap();
  const ItemType& item = type(index);
  const auto width = static_cast<double>(item.width);
  const auto height = static_cast<double>(item.height);
  const auto met = [](bool condition) { return condition ? 1.0 : 0.0; };
  switch (criterion) {
    case Criterion::kH1:
      return met(item.width == gap.width);
    case Criterion::kH2:
      return met(item.height == gap.left_rise || item.height == gap.right_rise);
    case Criterion::kH3:
      return gap.x == 0 ? height : met(item.height == gap.left_rise);
    case Criterion::kH4:
      return met(best_fill(index, false) == gap.width);
    case Criterion::kW1:
      return height;
    case Criterion::kW2:
      return width;
    case Criterion::kW3:
      return width * height;
    case Criterion::kW4:
    case Criterion::kW5:
      return static_cast<double>(best_fill(index, criterion == Criterion::kW4));
    default:
      return (placed_area_ + width * height) /
             static_cast<double>(std::max(skyline_.height(), gap.y + item.height));
  }
}

Length PbfPacker::best_fill(std::uint32_t index, bool same_height) {
  const Length room = skyline_.gap().width - type(index).width;
  sums_.reset(room);
  for (const std::uint32_t other : fitting_) {
    if (sums_.full() || sums_.effort() > kMostSumEffort) break;
    if (type(other).width > room || (same_height && type(other).height != type(index).height))
      continue;
    sums_.add(type(other).width, counts_[other] - (other == index ? 1 : 0));
  }
  spent_ += fitting_.size() / 8 + sums_.effort() / 2;
  return type(index).width + sums_.largest();
}

/// The look-ahead: whether the tallest piece, placed now or at the next gap, would leave more room
/// below its top than the pieces left can fill.
bool PbfPacker::would_stick_out(std::uint32_t tallest, std::uint32_t chosen) {
  const Length level = skyline_.next_level(type(chosen).width, type(chosen).height);
  const Length top = std::max(skyline_.height(), level + type(tallest).height);
  return Area{skyline_.width()} * top > total_area_ + skyline_.wasted();
}

void PbfPacker::place(std::uint32_t index) {
  skyline_.place(index, false, type(index).width, type(index).height);
  placed_area_ += static_cast<double>(type(index).area());
  if (--counts_[index] == 0) waiting_.erase(std::find(waiting_.begin(), waiting_.end(), index));
}

std::vector<std::uint32_t> random_first_row(const StripInstance& instance, Random& random) {
  std::vector<std::uint32_t> pieces = pieces_of(instance);
  random.shuffle(pieces);
  // sums[k] are those of the first k pieces.
  std::vector<SubsetSums> sums = {SubsetSums(instance.width)};
  while (sums.size() <= pieces.size() && !sums.back().full() &&
         sums.back().effort() < 50 * kMostSumEffort) {
    sums.push_back(sums.back());
    sums.back().add(instance.types[pieces[sums.size() - 2]].width);
  }
  std::vector<std::uint32_t> row;
  Length rest = sums.back().largest();
  for (std::size_t before = sums.size() - 1; before-- > 0;) {
    const Length width = instance.types[pieces[before]].width;
    if (width > rest || !sums[before].contains(rest - width)) continue;
    row.push_back(pieces[before]);
    rest -= width;
  }
  return row;
}

}  // namespace packproof
