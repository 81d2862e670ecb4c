#include "core/sheets/proofs/pattern_bounds.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "core/model/stock_certificate.hpp"
#include "core/model/stock_cover.hpp"
#include "core/sheets/exact/dearest_sheet.hpp"
#include "core/sheets/search/pattern_lp.hpp"

namespace packproof {
namespace {

constexpr Work kMostLpWork = std::numeric_limits<Work>::max();

constexpr Work kWorkForMoreSets = 100'000;

/// Below this, a cost of the LP is taken for a whole number.
constexpr double kCostNoise = 1e-4;

/// The patterns of the incumbent that a saw can cut.
std::vector<PatternLp::Column> columns_of(const Incumbent& incumbent) {
  std::vector<PatternLp::Column> columns;
  for (const SheetPattern& pattern : patterns_of(incumbent.layout())) {
    CutTree tree;
    if (tree.load(incumbent.instance(), pattern)) columns.push_back({std::move(tree)});
  }
  return columns;
}

class CuttingTableBound final : public Engine {
 public:
  CuttingTableBound(Incumbent& incumbent, std::uint64_t seed)
      : incumbent_(&incumbent), random_(seed), relaxed_(incumbent.instance()) {
    constexpr Length kLeastUnitsInSide = 200;
    Length longest = 1;
    for (const StockSize& size : relaxed_.stock)
      longest = std::max({longest, size.width, size.height});
    while (!(steps_ = cutting_steps(relaxed_, unit_))) {
      unit_ = std::max(unit_ + 1 + unit_ / 4, longest / 10'000);
      if (unit_ * kLeastUnitsInSide > longest) return;
    }
    relax();
    lp_.emplace(relaxed_, Remainder(relaxed_), std::vector<PatternLp::Column>(), kMostLpWork,
                random_);
  }

  Work step(Work /*budget*/) override {
    Work spent = lp_->step();
    const bool hopeless =
        lp_->cost() / copies_ <= static_cast<double>(incumbent_->lower_bound()) + kCostNoise;
    if (!hopeless && lp_->finished() && std::isfinite(lp_->cost())) {
      report();
      spent += static_cast<Work>(*steps_) / 20;
    }
    if (hopeless || lp_->finished()) lp_.reset();
    return spent;
  }

  [[nodiscard]] bool finished() const override { return !lp_; }

 private:
  /// Makes the LP see what the table does. With many copies of the whole order, no sheet lacks
  /// pieces.
  void relax() {
    constexpr std::int64_t kEnoughPieces = 200;
    std::int64_t copies = 1;
    for (const ItemType& type : relaxed_.types)
      copies = std::max(copies, kEnoughPieces / type.count);
    copies_ = static_cast<double>(copies);
    relaxed_.stages = 0;
    for (ItemType& type : relaxed_.types)
      type = {type.width / unit_, type.height / unit_,
              static_cast<std::int32_t>(type.count * copies), type.may_rotate};
    for (StockSize& size : relaxed_.stock)
      size = {std::max<Length>(1, size.width / unit_), std::max<Length>(1, size.height / unit_),
              size.count * copies, size.price};
  }

  void report() {
    double densest = 0;
    double largest = 0;
    for (std::uint32_t type = 0; type < relaxed_.types.size(); ++type)
      densest =
          std::max(densest, lp_->worth_of(type) / static_cast<double>(relaxed_.types[type].area()));
    for (const StockSize& size : relaxed_.stock)
      largest = std::max(largest, static_cast<double>(size.area()));
    if (densest <= 0) return;
    Certificate certificate{.unit = unit_};
    for (std::uint32_t type = 0; type < relaxed_.types.size(); ++type) {
      const auto price = static_cast<std::int32_t>(0.999 * kDearestInTable *
                                                   (lp_->worth_of(type) / (densest * largest)));
      certificate.prices.push_back({price, relaxed_.types[type].may_rotate ? price : 0});
    }
    const auto appraisal = appraise(incumbent_->instance(), certificate);
    if (appraisal && appraisal->bound > incumbent_->lower_bound())
      incumbent_->prove({Argument::kLpPatterns, appraisal->bound, std::move(certificate)});
  }

  Incumbent* incumbent_;
  Random random_;
  StripInstance relaxed_;
  Length unit_ = 1;
  std::optional<std::int64_t> steps_;
  double copies_ = 1;
  std::optional<PatternLp> lp_;
};

class SheetSearchBound final : public Engine {
 public:
  SheetSearchBound(Incumbent& incumbent, std::uint64_t seed)
      : incumbent_(&incumbent),
        random_(seed),
        lp_(instance(), Remainder(instance()), columns_of(incumbent), kMostLpWork, random_),
        search_(instance(), seed + 1) {}

  Work step(Work budget) override {
    Work spent = 0;
    if (!stock_) {
      spent = lp_.step();
      finished_ = lp_.cost() <= static_cast<double>(incumbent_->lower_bound()) + kCostNoise ||
                  (lp_.finished() && !std::isfinite(lp_.cost()));
      if (lp_.finished() && !finished_) set_prices();
      return spent;
    }
    const Verdict verdict = search_.run(budget, spent);
    finished_ = search_.gave_up();
    searched_ += spent;
    if (verdict == Verdict::kFound) {
      lp_.go_on_with(*stock_, search_.pieces());
      if (!first_find_) first_find_ = searched_;
    }
    // Dearer sets often follow the first soon, and save rounds.
    if (first_find_ &&
        (verdict == Verdict::kExhausted || searched_ > 2 * *first_find_ + kWorkForMoreSets)) {
      stock_.reset();
    } else if (verdict == Verdict::kExhausted) {
      search_from(*stock_ + 1);
    }
    return spent;
  }

  [[nodiscard]] bool finished() const override { return finished_; }

 private:
  [[nodiscard]] const StripInstance& instance() const { return incumbent_->instance(); }

  /// A sheet may be worth a little more than it costs, as long as the bound rounds up the same.
  void set_prices() {
    constexpr double kScale = 1e9;
    const double enough = std::ceil(lp_.cost() - kCostNoise) - 1 + kCostNoise;
    const double leeway = std::clamp(lp_.cost() / enough, 1 + 1e-6, 2.0);
    worths_.clear();
    limits_.clear();
    for (std::uint32_t type = 0; type < instance().types.size(); ++type)
      worths_.push_back(static_cast<std::int64_t>(kScale * lp_.worth_of(type)));
    for (std::uint32_t stock = 0; stock < instance().stock.size(); ++stock)
      limits_.push_back(
          static_cast<std::int64_t>(kScale * (leeway * std::max(0.0, lp_.price_of(stock)) + 1e-6)));
    searched_ = 0;
    first_find_.reset();
    search_from(0);
  }

  void search_from(std::uint32_t stock) {
    while (stock < limits_.size() && instance().stock[stock].count == 0) ++stock;
    if (stock < limits_.size()) {
      stock_ = stock;
      return search_.start(stock, worths_, static_cast<std::int64_t>(limits_[stock]));
    }
    Area total = 0;
    for (std::size_t type = 0; type < worths_.size(); ++type)
      total += Area{worths_[type]} * instance().types[type].count;
    const Cost bound = least_cost_to_hold(instance(), limits_, total);
    if (bound > incumbent_->lower_bound()) incumbent_->prove({Argument::kLpSearch, bound});
    finished_ = true;
  }

  Incumbent* incumbent_;
  Random random_;
  PatternLp lp_;
  DearestSheet search_;
  std::vector<std::int64_t> worths_;
  std::vector<Area> limits_;
  std::optional<std::uint32_t> stock_;  ///< Being searched.
  Work searched_ = 0;
  std::optional<Work> first_find_;
  bool finished_ = false;
};

}  // namespace

std::unique_ptr<Engine> make_cutting_table_bound(Incumbent& incumbent, std::uint64_t seed) {
  return std::make_unique<CuttingTableBound>(incumbent, seed);
}

std::unique_ptr<Engine> make_sheet_search_bound(Incumbent& incumbent, std::uint64_t seed) {
  return std::make_unique<SheetSearchBound>(incumbent, seed);
}

}  // namespace packproof
