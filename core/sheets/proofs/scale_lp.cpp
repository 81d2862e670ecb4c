#include "core/sheets/proofs/scale_lp.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "core/lp/knapsack.hpp"
#include "core/lp/linear_model.hpp"

namespace packproof {
namespace {

constexpr std::int64_t kScaleCells = 2'000'000;
constexpr std::size_t kColumnsPerRound = 8;
constexpr int kMostScaleRounds = 2'000;
constexpr int kMostTurns = 3;
constexpr double kLeastScaleGain = 1e-6;

/// In dearest sheets: what the LP pays for a piece that the stock does not hold.
constexpr double kPieceLeftOut = 50;

/// Prices for the sizes on one axis.
struct Scale {
  std::vector<Price> prices;
  Length unit = 1;
  std::vector<double> dearest;  ///< The most that each row of the stock holds side by side.
};

/// Finds the best Scale for the widths, given one for the heights.
class WidthLp {
 public:
  /// The instance must outlive this.
  WidthLp(const StripInstance& instance, Scale heights)
      : instance_(&instance),
        heights_(std::move(heights)),
        tallest_(*std::max_element(heights_.dearest.begin(), heights_.dearest.end())) {
    const std::vector<ItemType>& types = instance.types;
    StockSize largest{0, 0};
    for (const StockSize& size : instance.stock) {
      largest = {std::max(largest.width, size.width), std::max(largest.height, size.height)};
      dearest_ = std::max(dearest_, static_cast<double>(size.price));
    }
    all_.emplace(wares_for(largest, 1), largest.width, kScaleCells);
    for (const StockSize& size : instance.stock)
      knapsacks_.emplace_back(wares_for(size, all_->unit()),
                              std::max<Length>(1, size.width / all_->unit()), kScaleCells);
    for (std::size_t type = 0; type < types.size(); ++type) {
      model_.add_row(counts(type) ? types[type].count : 0, LinearModel::kInfinity);
      model_.add_column(kPieceLeftOut, LinearModel::kInfinity, {{type, 1}});
    }
    for (const StockSize& size : instance.stock)
      model_.add_row(-LinearModel::kInfinity, static_cast<double>(size.count));
  }

  Work step() {
    Work spent = 0;
    const LinearModel::Status status = model_.solve(spent);
    finished_ = status == LinearModel::Status::kFailed;
    if (status != LinearModel::Status::kSolved) return spent;
    cost_ = dearest_ * model_.objective();
    const std::vector<double> duals = model_.duals();
    const std::size_t types = instance_->types.size();
    std::vector<double> upright(types);
    std::vector<double> turned(types);
    for (std::uint32_t type = 0; type < types; ++type) {
      upright[type] = std::max(0.0, duals[type]) * yield({type, false});
      turned[type] = std::max(0.0, duals[type]) * yield({type, true});
    }
    widths_ = {all_->round_prices(upright, turned), all_->unit(),
               std::vector<double>(knapsacks_.size())};
    finished_ = true;
    for (std::size_t stock = 0; stock < knapsacks_.size(); ++stock) {
      if (heights_.dearest[stock] == 0 || instance_->stock[stock].count == 0) continue;
      Knapsack& knapsack = knapsacks_[stock];
      const Length room = instance_->stock[stock].width / all_->unit();
      knapsack.solve(widths_.prices);
      widths_.dearest[stock] = knapsack.best(room);
      add_if_useful(stock, knapsack.pattern(room), duals);
      for (const Pattern& pattern : knapsack.runners_up(kColumnsPerRound))
        add_if_useful(stock, pattern, duals);
      spent += 50 * types + knapsack.cells() / 12;
    }
    finished_ = finished_ || ++rounds_ > kMostScaleRounds;
    return spent;
  }

  [[nodiscard]] bool finished() const { return finished_; }

  /// Of the last round: the LP can prove no more than this, but for rounding up.
  [[nodiscard]] double cost() const { return cost_; }

  /// It has no prices before the first round.
  [[nodiscard]] const Scale& widths() const { return widths_; }
  [[nodiscard]] const Scale& heights() const { return heights_; }

 private:
  /// A type that is worth nothing one way round is worth nothing.
  [[nodiscard]] bool counts(std::size_t type) const {
    const Price price = heights_.prices[type];
    return price.upright > 0 && (price.turned > 0 || !instance_->types[type].may_rotate);
  }

  /// How much of a piece one slice through it is, if the tallest sheet is 1 high.
  [[nodiscard]] double yield(const Portion& portion) const {
    const std::int32_t height = heights_.prices[portion.ware].of(portion.turned);
    return counts(portion.ware) && height > 0 ? tallest_ / height : 0;
  }

  [[nodiscard]] std::vector<Ware> wares_for(const StockSize& size, Length unit) const {
    std::vector<Ware> wares;
    for (const ItemType& type : instance_->types)
      wares.push_back({size.holds(type, false) ? type.width / unit : 0,
                       size.holds(type, true) ? type.height / unit : 0, type.count});
    return wares;
  }

  /// A column is a whole sheet of such slices.
  void add_if_useful(std::size_t stock, const Pattern& pattern, const std::vector<double>& duals) {
    const double cost = static_cast<double>(instance_->stock[stock].price) / dearest_;
    std::vector<LinearModel::Term> rows = {{instance_->types.size() + stock, 1}};
    for (const Portion& portion : pattern)
      rows.push_back({portion.ware, static_cast<double>(portion.count) * yield(portion) *
                                        heights_.dearest[stock] / tallest_});
    double gain = -cost;
    for (const LinearModel::Term& row : rows) gain += row.factor * duals[row.index];
    if (gain < kLeastScaleGain) return;
    model_.add_column(cost, LinearModel::kInfinity, std::move(rows));
    finished_ = false;
  }

  const StripInstance* instance_;
  Scale heights_;
  double tallest_;
  double dearest_ = 1;
  std::optional<Knapsack> all_;  ///< It only chooses the unit, and rounds the prices.
  std::vector<Knapsack> knapsacks_;
  LinearModel model_;
  Scale widths_;
  double cost_ = LinearModel::kInfinity;
  int rounds_ = 0;
  bool finished_ = false;
};

class ScaleLp final : public Engine {
 public:
  ScaleLp(Incumbent& incumbent, bool in_full)
      : incumbent_(&incumbent), in_full_(in_full), crossed_(incumbent.instance()) {
    crossed_.types = exchanged(crossed_.types);
    for (StockSize& size : crossed_.stock) std::swap(size.width, size.height);
    start();
  }

  Work step(Work /*budget*/) override {
    Work spent = lp_->step();
    const bool last = crossed_.bins_axis || turns_ == kMostTurns;
    const bool hopeless = last && !in_full_ && crossed_.stock.size() == 1 &&
                          lp_->cost() <= static_cast<double>(incumbent_->lower_bound());
    if (!lp_->finished() && !hopeless) return spent;
    spent += report();
    const bool gained = turns_ == 0 || lp_->cost() > last_cost_ * 1.0005;
    last_cost_ = lp_->cost();
    Scale found = lp_->widths();
    const bool of_use = std::any_of(found.dearest.begin(), found.dearest.end(),
                                    [](double worth) { return worth > 0; });
    lp_.reset();
    if (!last && gained && of_use) {
      ++turns_;
      crossing_ = !crossing_;
      lp_.emplace(side(), std::move(found));
    } else if (++starts_ < 2 && !crossed_.bins_axis) {
      start();
    }
    return spent;
  }

  [[nodiscard]] bool finished() const override { return !lp_; }

 private:
  [[nodiscard]] const StripInstance& side() const {
    return crossing_ ? crossed_ : incumbent_->instance();
  }

  /// From the true heights, in a unit that keeps the knapsack of the certificate short.
  void start() {
    constexpr Length kLongestLane = 20'000;
    crossing_ = starts_ == 1;
    turns_ = 0;
    Scale heights;
    for (const StockSize& size : side().stock)
      heights.unit = std::max(heights.unit, ceil_div(size.height, kLongestLane));
    const auto in_units = [&](Length size) {
      return static_cast<std::int32_t>(std::min(size / heights.unit, kLongestLane));
    };
    for (const ItemType& type : side().types)
      heights.prices.push_back({in_units(type.height), type.may_rotate ? in_units(type.width) : 0});
    for (const StockSize& size : side().stock) heights.dearest.push_back(in_units(size.height));
    lp_.emplace(side(), std::move(heights));
  }

  Work report() {
    if (lp_->widths().prices.empty()) return 0;
    const Scale& across = crossing_ ? lp_->heights() : lp_->widths();
    const Scale& along = crossing_ ? lp_->widths() : lp_->heights();
    Certificate certificate{Axis::kAcross, 0, across.unit, across.prices, along.prices, along.unit};
    const auto appraisal = appraise(incumbent_->instance(), certificate);
    if (appraisal && (in_full_ || appraisal->bound >= incumbent_->lower_bound()))
      incumbent_->prove({Argument::kLp, appraisal->bound, std::move(certificate)});
    return 2'000 * across.prices.size();
  }

  Incumbent* incumbent_;
  bool in_full_;
  StripInstance crossed_;  ///< With the axes exchanged.
  std::optional<WidthLp> lp_;
  bool crossing_ = false;
  int starts_ = 0;
  int turns_ = 0;
  double last_cost_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_scale_lp(Incumbent& incumbent, bool in_full) {
  return std::make_unique<ScaleLp>(incumbent, in_full);
}

}  // namespace packproof
