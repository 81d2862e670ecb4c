#include "core/lp/slice_lp.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "core/lp/pattern_search.hpp"

namespace packproof {
namespace {

constexpr std::size_t kMostRows = 1'200;
constexpr std::size_t kMostRounds = 5'000;
constexpr std::size_t kRunnersUp = 10;
/// Columns a round from the search, which costs more than the knapsack and finds more.
constexpr std::size_t kMostSearched = 40;
/// For each size. Among hundreds of sizes, most exact fits are chance and lead nowhere.
constexpr std::size_t kMostExactFits = 16;
constexpr std::uint32_t kNoRow = std::numeric_limits<std::uint32_t>::max();
constexpr double kSmoothing = 0.7;
constexpr double kTolerance = 1e-6;

}  // namespace

SliceLp::SliceLp(SliceProblem problem) : problem_(std::move(problem)) {
  make_rows();
  finished_ = rows_.empty() || rows_.size() > kMostRows;
  if (finished_) return;
  knapsack_ =
      std::make_unique<Knapsack>(wares_, problem_.capacity, problem_.most_cells, problem_.rounding);
  open_model();
}

void SliceLp::make_rows() {
  // Sharing a row lets one piece stand in for another of its width. That weakens the bound, so
  // only a long list does it.
  const bool share = problem_.types.size() > 300;
  std::map<Length, std::uint32_t> by_size;
  row_of_.assign(problem_.types.size(), kNoRow);
  for (std::uint32_t index = 0; index < row_of_.size() && rows_.size() <= kMostRows; ++index) {
    const ItemType& type = problem_.types[index];
    if (type.count == 0) continue;
    const bool turned = type.width > problem_.capacity;
    const bool either = type.may_rotate && std::max(type.width, type.height) <= problem_.capacity;
    const Length size = type.placed_width(turned);
    auto row = static_cast<std::uint32_t>(rows_.size());
    if (share && !either) row = by_size.emplace(size, row).first->second;
    if (row == rows_.size()) {
      const double yield = static_cast<double>(type.height) / static_cast<double>(type.width);
      rows_.push_back({index, turned, either ? yield : 0});
      wares_.push_back({size, either ? type.height : 0, 0});
    }
    row_of_[index] = row;
    rows_[row].demand += Area{type.count} * type.placed_height(turned);
    wares_[row].count += type.count;
  }
}

void SliceLp::open_model() {
  model_ = std::make_unique<LinearModel>();
  constexpr double kLargestDemand = 1e3;
  for (const Row& row : rows_)
    scale_ = std::max(scale_, static_cast<double>(row.demand) / kLargestDemand);
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    // A piece that the knapsack cannot price needs no slices.
    const bool free =
        !rounds_up() && (wares_[row].size < unit() ||
                         (wares_[row].turned_size > 0 && wares_[row].turned_size < unit()));
    model_->add_row(free ? 0 : static_cast<double>(rows_[row].demand) / scale_,
                    LinearModel::kInfinity);
    const auto size = static_cast<double>(wares_[row].size);
    centre_.push_back(free ? 0 : size / static_cast<double>(problem_.capacity));
  }
  for (const SliceSupply& supply : problem_.supplies)
    model_->add_row(-LinearModel::kInfinity, static_cast<double>(supply.count) / scale_);
  for (std::uint32_t row = 0; row < rows_.size(); ++row) {
    const std::int64_t count = std::min(wares_[row].count, problem_.capacity / wares_[row].size);
    add(problem_.supplies.size(), {{row, false, count}});
  }
}

void SliceLp::aim(Length known, Length enough) {
  if (rounds_up()) return;
  known_ = known;
  enough_ = enough;
}

Length SliceLp::length_of(std::size_t supply) const {
  return supply < problem_.supplies.size() ? problem_.supplies[supply].length : problem_.capacity;
}

void SliceLp::suggest(const Pattern& pattern) {
  if (finished_) return;
  Pattern rows;
  Length length = 0;
  std::map<std::uint32_t, std::int64_t> taken;
  for (const Portion& portion : pattern) {
    const std::uint32_t row = row_of_[portion.ware];
    if (row == kNoRow) continue;
    const ItemType& type = problem_.types[portion.ware];
    const std::int64_t count = std::min(portion.count, wares_[row].count - taken[row]);
    taken[row] += count;
    length += type.placed_width(portion.turned) * count;
    if (count > 0) rows.push_back({row, portion.turned && wares_[row].turned_size > 0, count});
  }
  if (rows.empty() || length > problem_.capacity) return;
  std::size_t shortest = problem_.supplies.size();
  for (std::size_t supply = 0; supply < problem_.supplies.size(); ++supply) {
    if (length <= length_of(supply) && length_of(supply) <= length_of(shortest)) shortest = supply;
  }
  add(shortest, std::move(rows));
}

void SliceLp::add(std::size_t supply, Pattern pattern) {
  std::vector<LinearModel::Term> terms;
  terms.reserve(pattern.size() + 1);
  for (const Portion& portion : pattern) {
    const double yield = portion.turned ? rows_[portion.ware].yield : 1;
    terms.push_back({portion.ware, yield * static_cast<double>(portion.count)});
  }
  const bool unlimited = supply == problem_.supplies.size();
  if (!unlimited) terms.push_back({rows_.size() + supply, 1});
  model_->add_column(unlimited ? 1 : 0, LinearModel::kInfinity, std::move(terms));
  columns_.push_back({supply, std::move(pattern)});
}

bool SliceLp::add_if_useful(std::size_t supply, Pattern pattern) {
  double gain = supply == problem_.supplies.size() ? -1 : duals_[rows_.size() + supply];
  for (const Portion& portion : pattern) {
    const double yield = portion.turned ? rows_[portion.ware].yield : 1;
    gain += duals_[portion.ware] * yield * static_cast<double>(portion.count);
  }
  if (gain <= kTolerance) return false;
  add(supply, std::move(pattern));
  return true;
}

void SliceLp::value_exactly(const std::vector<Price>& prices) {
  const std::int32_t dearest = knapsack_->best(problem_.capacity);
  if (dearest == 0) return;
  Area worth = 0;
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    const Area listed = rows_[row].demand * prices[row].upright;
    const Area turned = Area{prices[row].turned} * wares_[row].size * wares_[row].count;
    worth += wares_[row].turned_size > 0 ? std::min(listed, turned) : listed;
  }
  for (const SliceSupply& supply : problem_.supplies)
    worth -= Area{supply.count} * knapsack_->best(supply.length);
  const double value = static_cast<double>(worth) / dearest;
  const auto bound = static_cast<Length>(ceil_div<Area>(std::max<Area>(0, worth), dearest));
  if (value <= best_value_ || bound < bound_) return;
  best_value_ = value;
  best_prices_ = prices;
  bound_ = bound;
  for (std::size_t row = 0; row < rows_.size(); ++row)
    centre_[row] = static_cast<double>(prices[row].upright) / dearest;
}

bool SliceLp::price(const std::vector<double>& point) {
  std::vector<double> turned(rows_.size());
  for (std::size_t row = 0; row < rows_.size(); ++row) turned[row] = point[row] * rows_[row].yield;
  const std::vector<Price> prices = knapsack_->round_prices(point, turned);
  knapsack_->solve(prices);
  value_exactly(prices);
  if (duals_.empty()) return false;
  bool added = false;
  for (std::size_t supply = 0; supply <= problem_.supplies.size(); ++supply)
    added = add_if_useful(supply, knapsack_->pattern(length_of(supply))) || added;
  for (Pattern& pattern : knapsack_->runners_up(kRunnersUp)) {
    if (pattern != columns_.back().pattern)
      added = add_if_useful(problem_.supplies.size(), std::move(pattern)) || added;
  }
  return added;
}

/// Prices cannot tell these from the many patterns that are nearly full, as the gain is within the
/// LP's tolerance. So they are there from the start.
void SliceLp::add_exact_fits(Work& spent) {
  PatternQuery query{
      problem_.capacity, {}, static_cast<double>(problem_.capacity - unit()), kMostExactFits};
  for (const Ware& ware : wares_) query.prices.push_back(static_cast<double>(ware.size));
  for (Pattern& pattern : dearest_patterns(wares_, query, spent))
    add(problem_.supplies.size(), std::move(pattern));
}

bool SliceLp::price_true_sizes(Work& spent) {
  const PatternQuery query{problem_.capacity, duals_, 1 + std::max(converge_, kTolerance)};
  std::vector<Pattern> patterns = dearest_patterns(wares_, query, spent);
  if (patterns.size() > kMostSearched) patterns.resize(kMostSearched);
  bool added = false;
  for (Pattern& pattern : patterns)
    added = add_if_useful(problem_.supplies.size(), std::move(pattern)) || added;
  return added;
}

Work SliceLp::step() {
  const Work pricing = 200 + 30 * rows_.size() + knapsack_->cells() / 16;
  Work spent = 0;
  if (rounds_++ == 0) {
    if (rounds_up()) add_exact_fits(spent);
    price(std::vector(centre_));
    finished_ = bound_ >= enough_;
    return spent + 15'000 + pricing;
  }
  const LinearModel::Status status = model_->solve(spent);
  finished_ = status == LinearModel::Status::kFailed || rounds_ > kMostRounds;
  if (status != LinearModel::Status::kSolved) return spent;
  values_ = model_->values();
  duals_ = model_->duals();
  slices_ = model_->objective() * scale_;
  bool added = false;
  for (const double smoothing : {kSmoothing, 0.0}) {
    const double reached = converge_ > 0 ? best_value_ * (1 + converge_)
                                         : static_cast<double>(std::max(bound_, known_));
    if (added || bound_ >= enough_ || slices_ <= reached + kTolerance) break;
    std::vector<double> point(rows_.size());
    for (std::size_t row = 0; row < rows_.size(); ++row)
      point[row] = smoothing * centre_[row] + (1 - smoothing) * std::max(0.0, duals_[row]);
    added = price(point);
    spent += pricing;
  }
  const double by_area =
      static_cast<double>(total_area(problem_.types)) / static_cast<double>(problem_.capacity);
  if (!added && rounds_up() && slices_ > by_area * (1 + converge_) + kTolerance)
    added = price_true_sizes(spent);
  finished_ = finished_ || !added || bound_ >= enough_;
  return spent;
}

std::vector<Price> SliceLp::prices() const {
  std::vector<Price> prices(problem_.types.size());
  for (std::size_t index = 0; index < prices.size() && !best_prices_.empty(); ++index) {
    if (row_of_[index] == kNoRow) continue;
    prices[index] = best_prices_[row_of_[index]];
    if (problem_.types[index].width > problem_.capacity) prices[index] = {0, prices[index].upright};
  }
  return prices;
}

std::vector<SliceLp::Column> SliceLp::used_columns() const {
  std::vector<Column> used;
  for (std::size_t index = 0; index < values_.size(); ++index) {
    if (values_[index] * scale_ <= kTolerance) continue;
    used.push_back(columns_[index]);
    used.back().times = values_[index] * scale_;
    for (Portion& portion : used.back().pattern) {
      const Row& row = rows_[portion.ware];
      portion = {row.type, portion.turned || row.turned, portion.count};
    }
  }
  return used;
}

}  // namespace packproof
