#include "core/sheets/search/pattern_dive.hpp"

#include <tuple>
#include <utility>

#include "core/engine/portable_math.hpp"

namespace packproof {
namespace {

constexpr double kNearlyWhole = 1e-4;

/// The first layout values a part by this power of its area, so that large ones go early.
constexpr double kFirstValuePower = 1.1;
constexpr int kMovesForFirstSheets = 100;

/// For the first LP of the first dive, and for each LP after it. Later dives get multiples.
constexpr Work kWorkForWhole = 20'000'000;
constexpr Work kWorkForRemainder = 1'000'000;

/// An LP that lacks some columns is a little too dear, so a dive goes on within this much cost.
constexpr double kRoughness = 0.05;

/// So that dives differ: the chance of leaving one sheet of a pattern for later, and the share by
/// which a pattern's use may be overrated.
constexpr double kChanceToSpare = 0.3;
constexpr double kChoiceNoise = 0.3;

/// With so few pieces left, rounding the LP up wastes much, and ruin and recreate is quick.
constexpr std::int64_t kLastPieces = 40;
constexpr Work kWorkForLastSheets = 2'000'000;

}  // namespace

PatternDive::PatternDive(const StripInstance& instance, std::uint64_t seed)
    : instance_(&instance),
      random_(seed),
      filler_(instance, random_),
      remainder_(instance),
      last_sheets_(instance) {
  first_values_.reserve(instance.types.size());
  for (const ItemType& type : instance.types)
    first_values_.push_back(portable_pow(static_cast<double>(type.area()), kFirstValuePower));
}

Verdict PatternDive::run(Work budget, Work& spent) {
  bool found = false;
  while (!found && spent < budget) {
    if (phase_ == Phase::kGreedy) {
      found = cut_greedily(spent);
    } else {
      found = phase_ == Phase::kLp ? follow_lp(spent) : cut_last_sheets(budget, spent);
    }
  }
  return found ? Verdict::kFound : Verdict::kUnknown;
}

void PatternDive::cut(const CutTree& pattern, std::int64_t times) {
  times = remainder_.cut(pattern, times);
  if (times > 0) cut_.push_back({pattern.stock(), pattern.layout(), times});
}

/// Takes what has been cut and the rest, if together they are below the limit.
bool PatternDive::keep(const SheetLayout& rest) {
  const Cost cost = cost_of(instance_->stock, cut_) + cost_of(instance_->stock, rest);
  if (cost >= limit_) return false;
  limit_ = cost;
  best_ = cut_;
  best_.insert(best_.end(), rest.begin(), rest.end());
  return true;
}

void PatternDive::restart() {
  phase_ = Phase::kLp;
  remainder_ = Remainder(*instance_);
  cut_.clear();
  lp_.emplace(*instance_, remainder_, first_columns_, kWorkForWhole * (1 + dives_), random_);
  ++dives_;
}

/// Returns whether the dive has cut everything, and below the limit.
bool PatternDive::end_dive() {
  const bool found = remainder_.piece_count() == 0 && keep({});
  restart();
  return found;
}

bool PatternDive::cut_greedily(Work& spent) {
  filler_.offer(first_values_, remainder_.parts);
  spent += 10 * instance_->types.size();
  CutTree best;
  double least = 0;
  for (std::uint32_t stock = 0; stock < remainder_.stock.size(); ++stock) {
    CutTree sheet;
    const double value = remainder_.stock[stock] > 0
                             ? filler_.improve(sheet, stock, kMovesForFirstSheets, spent)
                             : 0;
    if (value <= 0) continue;
    const double dearness = static_cast<double>(instance_->stock[stock].price) / value;
    if (best.is_open() && dearness >= least) continue;
    best = std::move(sheet);
    least = dearness;
  }
  if (best.is_open()) {
    cut(best, kMaxPieces);
    first_columns_.push_back({std::move(best)});
    return false;
  }
  if (remainder_.piece_count() == 0) return end_dive();
  best_ = cut_;
  restart();
  return true;
}

/// Cuts every pattern that is used once or more at once; failing that, one that nearly is.
void PatternDive::choose_patterns(const std::vector<PatternLp::Column>& columns) {
  const std::size_t before = cut_.size();
  for (const PatternLp::Column& column : columns) {
    const std::int64_t spared = dives_ > 1 && random_.chance(kChanceToSpare) ? 1 : 0;
    const auto whole = static_cast<std::int64_t>(column.times + kNearlyWhole);
    if (whole > spared) cut(column.pattern, whole - spared);
  }
  if (cut_.size() > before) return;
  const PatternLp::Column* chosen = nullptr;
  double most = 0;
  for (const PatternLp::Column& column : columns) {
    const double rank = column.times * (1 + kChoiceNoise * random_.unit());
    if (rank > most) std::tie(most, chosen) = std::pair(rank, &column);
  }
  if (chosen != nullptr) cut(chosen->pattern, 1);
}

bool PatternDive::follow_lp(Work& spent) {
  spent += 1 + lp_->step();
  if (!lp_->finished()) return false;
  std::vector<PatternLp::Column> columns = lp_->columns();
  if (cut_.empty()) first_columns_ = columns;
  const std::size_t before = cut_.size();
  const bool hopeful = static_cast<double>(cost_of(instance_->stock, cut_)) + lp_->cost() <
                       static_cast<double>(limit_ - 1) + kRoughness;
  if (hopeful) choose_patterns(columns);
  if (cut_.size() == before || remainder_.piece_count() == 0) return end_dive();
  if (remainder_.piece_count() > kLastPieces) {
    lp_.emplace(*instance_, remainder_, std::move(columns), kWorkForRemainder * dives_, random_);
    return false;
  }
  for (std::size_t type = 0; type < remainder_.parts.size(); ++type)
    last_sheets_.types[type].count = remainder_.parts[type];
  for (std::size_t stock = 0; stock < remainder_.stock.size(); ++stock)
    last_sheets_.stock[stock].count = remainder_.stock[stock];
  search_.emplace(last_sheets_, random_.bits());
  searched_ = 0;
  phase_ = Phase::kLastSheets;
  return false;
}

bool PatternDive::cut_last_sheets(Work budget, Work& spent) {
  const Cost left = limit_ - cost_of(instance_->stock, cut_);
  if (left <= 0 || searched_ >= kWorkForLastSheets) {
    restart();
    return false;
  }
  search_->aim_below(left);
  const Work before = spent;
  const Verdict verdict =
      search_->run(std::min(budget, spent + kWorkForLastSheets - searched_), spent);
  searched_ += spent - before;
  return verdict == Verdict::kFound && keep(search_->layout());
}

}  // namespace packproof
