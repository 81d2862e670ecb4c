#include "core/sheets/search/pattern_lp.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace packproof {
namespace {

/// In dearest sheets: what the LP pays to leave a part out. It does so only for want of a pattern.
constexpr double kLeavingOut = 50;

/// Below this, a use of a pattern is rounding.
constexpr double kNoise = 1e-6;

/// In dearest sheets. A pattern that gains less is not worth a round of the LP.
constexpr double kLeastGain = 1e-4;

/// A round of the LP costs as much as many short runs of the filler, which so come in batches.
constexpr int kRunsInBatch = 16;
constexpr int kMovesInRun = 50;

/// One run in so many starts from bands. On sheets of many parts the filler does not find those.
constexpr int kRunsPerBands = 3;

/// The next LP starts from up to so many patterns for each row.
constexpr std::size_t kColumnsKeptPerRow = 5;

}  // namespace

Remainder::Remainder(const StripInstance& instance) {
  for (const ItemType& type : instance.types) parts.push_back(type.count);
  for (const StockSize& size : instance.stock) stock.push_back(size.count);
}

std::int64_t Remainder::cut(const CutTree& pattern, std::int64_t times) {
  std::vector<std::int32_t> each(parts.size());
  for (const CutTree::Node& node : pattern.nodes()) {
    if (node.type != CutTree::kRow)
      times = std::min<std::int64_t>(times, parts[node.type] / ++each[node.type]);
  }
  times = std::min(times, stock[pattern.stock()]);
  for (std::size_t type = 0; type < parts.size(); ++type)
    parts[type] -= static_cast<std::int32_t>(times * each[type]);
  stock[pattern.stock()] -= times;
  return times;
}

std::int64_t Remainder::piece_count() const {
  return std::accumulate(parts.begin(), parts.end(), std::int64_t{0});
}

PatternLp::PatternLp(const StripInstance& instance, Remainder remainder, std::vector<Column> start,
                     Work allowance, Random& random)
    : instance_(&instance),
      remainder_(std::move(remainder)),
      allowance_(allowance),
      filler_(instance, random) {
  for (const StockSize& size : instance.stock)
    dearest_ = std::max(dearest_, static_cast<double>(size.price));
  for (const std::int32_t count : remainder_.parts) model_.add_row(count, LinearModel::kInfinity);
  for (const std::int64_t count : remainder_.stock)
    model_.add_row(-LinearModel::kInfinity, static_cast<double>(count));
  for (std::size_t type = 0; type < remainder_.parts.size(); ++type)
    model_.add_column(kLeavingOut, LinearModel::kInfinity, {{type, 1}});
  filler_.offer(std::vector<double>(remainder_.parts.size()), remainder_.parts);
  for (Column& column : start) {
    filler_.trim(column.pattern);
    if (column.pattern.is_open()) add(std::move(column.pattern));
  }
}

void PatternLp::add(CutTree pattern) {
  std::vector<std::uint32_t> types;
  for (const CutTree::Node& node : pattern.nodes()) {
    if (node.type != CutTree::kRow) types.push_back(node.type);
  }
  const std::uint32_t stock = pattern.stock();
  add_column(stock, types, std::move(pattern));
}

void PatternLp::add_column(std::uint32_t stock, const std::vector<std::uint32_t>& types,
                           CutTree pattern) {
  std::vector<LinearModel::Term> rows = {{remainder_.parts.size() + stock, 1}};
  for (const std::uint32_t type : types) rows.push_back({type, 1});
  model_.add_column(static_cast<double>(instance_->stock[stock].price) / dearest_,
                    LinearModel::kInfinity, std::move(rows));
  columns_.push_back({std::move(pattern)});
  solved_ = false;
}

void PatternLp::go_on_with(std::uint32_t stock, const std::vector<std::uint32_t>& types) {
  add_column(stock, types, {});
  finished_ = false;
}

/// With what the sheet's scarcity adds.
double PatternLp::price_of(std::uint32_t stock) const {
  return static_cast<double>(instance_->stock[stock].price) / dearest_ -
         duals_[remainder_.parts.size() + stock];
}

double PatternLp::loss_of(const CutTree& pattern) const {
  double loss = price_of(pattern.stock());
  for (const CutTree::Node& node : pattern.nodes())
    loss -= node.type != CutTree::kRow ? duals_[node.type] : 0;
  return loss;
}

void PatternLp::read_solution() {
  const std::vector<double>& values = model_.values();
  const auto types = static_cast<std::ptrdiff_t>(remainder_.parts.size());
  const bool whole = std::accumulate(values.begin(), values.begin() + types, 0.0) < kNoise;
  cost_ = whole ? dearest_ * model_.objective() : LinearModel::kInfinity;
  in_use_.clear();
  for (std::size_t index = 0; index < columns_.size(); ++index) {
    columns_[index].times = values[remainder_.parts.size() + index];
    if (columns_[index].times > kNoise && columns_[index].pattern.is_open())
      in_use_.push_back(index);
  }
  duals_ = model_.duals();
  filler_.offer({duals_.begin(), duals_.begin() + types}, remainder_.parts);
}

Work PatternLp::step() {
  Work spent = 0;
  if (!solved_) {
    const LinearModel::Status status = model_.solve(spent);
    solved_ = status == LinearModel::Status::kSolved;
    finished_ = status == LinearModel::Status::kFailed;
    if (finished_) cost_ = LinearModel::kInfinity;
    if (solved_) read_solution();
    spent_ += spent;
    finished_ = finished_ || (solved_ && spent_ >= allowance_);
    return spent;
  }
  // The filler starts from each pattern in use in turn, and from an empty sheet of each size.
  const std::size_t starts = in_use_.size() + remainder_.stock.size();
  for (int count = 0; count < kRunsInBatch; ++count) {
    const std::size_t start = turn_++ % starts;
    CutTree sheet = start < in_use_.size() ? columns_[in_use_[start]].pattern : CutTree();
    const auto stock =
        sheet.is_open() ? sheet.stock() : static_cast<std::uint32_t>(start - in_use_.size());
    ++failures_;
    if (remainder_.stock[stock] == 0) continue;
    if (count % kRunsPerBands == 0) sheet = filler_.draw_bands(stock, spent);
    if (filler_.improve(sheet, stock, kMovesInRun, spent) < price_of(stock) + kLeastGain) continue;
    add(std::move(sheet));
    failures_ = 0;
  }
  spent_ += spent;
  finished_ = solved_ && failures_ >= starts;
  return spent;
}

std::vector<PatternLp::Column> PatternLp::columns() const {
  if (!solved_) return {};
  std::vector<std::pair<double, std::size_t>> ranks;
  ranks.reserve(columns_.size());
  for (std::size_t index = 0; index < columns_.size(); ++index) {
    const Column& column = columns_[index];
    ranks.emplace_back(column.times > kNoise ? -1 - column.times : loss_of(column.pattern), index);
  }
  std::sort(ranks.begin(), ranks.end());
  ranks.resize(std::min(ranks.size(), kColumnsKeptPerRow * duals_.size()));
  std::vector<Column> ranked;
  ranked.reserve(ranks.size());
  for (const auto& rank : ranks) ranked.push_back(columns_[rank.second]);
  return ranked;
}

}  // namespace packproof
