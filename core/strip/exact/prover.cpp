#include "core/strip/exact/prover.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "core/strip/bounds/strip_bounds.hpp"
#include "core/strip/exact/attempt.hpp"

namespace packproof {
namespace {

/// A refutation below this cost says nothing about how hard the next will be.
constexpr Work kCheap = 100'000;

/// The slice LP here only supplies prices to prune with, so a small knapsack will do.
constexpr std::int64_t kPricingCells = 200'000;

// The cost of a refutation grows steeply as its height nears the optimum. These compare one with
// the last, to keep each a few times as dear as that: far fewer steps would stall, and far more
// would repeat the same work.
constexpr Work kGrowthToSpeedUp = 2;
constexpr Work kGrowthToSlowDown = 6;

/// An attempt that has cost this many times the last is probably at a height that can be packed. It
/// is given up for one that is this many times nearer the bound.
constexpr Work kGrowthToGiveUp = 20;
constexpr Length kRetreat = 4;

/// What it costs to set up the attempt that follows a verdict.
constexpr Work kSetUpWork = 1'000;

class Prover final : public Engine {
 public:
  explicit Prover(Incumbent& incumbent)
      : incumbent_(&incumbent),
        lp_(std::in_place, SliceProblem{instance().width, instance().types, {}, kPricingCells}) {
    lp_->converge();
  }

  Work step(Work budget) override {
    if (lp_) return price_slices();
    retarget();
    const bool at_top = !climb_ || top_spent_ < climb_spent_;
    std::unique_ptr<Attempt>& attempt = at_top ? top_ : climb_;
    Work spent = 0;
    const Verdict verdict = attempt->run(budget, spent);
    if (climb_) (at_top ? top_spent_ : climb_spent_) += spent;
    if (verdict == Verdict::kUnknown) return spent;
    if (verdict == Verdict::kFound) {
      incumbent_->offer(attempt->layout());
    } else {
      Bound refuted;
      refuted.height = attempt->height() + 1;
      incumbent_->prove({Argument::kSearch, height_sum_bound(instance(), refuted).height});
      learn_from(*attempt);
    }
    attempt.reset();
    return spent + kSetUpWork;
  }

 private:
  [[nodiscard]] const StripInstance& instance() const { return incumbent_->instance(); }

  Work price_slices() {
    const Work spent = lp_->finished() ? 1 : lp_->step();
    if (lp_->finished()) {
      prices_ = telling_prices(*lp_, instance().width, instance().types);
      lp_.reset();
    }
    return spent;
  }

  void learn_from(const Attempt& refutation) {
    const Work cost = std::max(kCheap, refutation.cost());
    if (cost > kCheap) favourite_ = refutation.winner();
    if (cost < kGrowthToSpeedUp * last_cost_) stride_ *= 2;
    if (cost > kGrowthToSlowDown * last_cost_) stride_ = ceil_div<Length>(stride_, 2);
    last_cost_ = cost;
  }

  void retarget() {
    const Length low = incumbent_->lower_bound();
    const Length top = incumbent_->height() - 1;
    if (!top_ || top_->height() != top) {
      top_ = std::make_unique<Attempt>(instance(), top, prices_, favourite_);
      if (climb_ && climb_->height() == top) top_.swap(climb_);
    }
    if (climb_ && (climb_->height() < low || climb_->height() >= top)) climb_.reset();
    if (climb_ && climb_->height() > low && climb_->cost() > kGrowthToGiveUp * last_cost_) {
      stride_ = ceil_div<Length>(climb_->height() - low, kRetreat);
      climb_.reset();
    }
    if (climb_ || low == top) return;
    stride_ = std::min(stride_, ceil_div<Length>(top - low, 2));
    climb_ = std::make_unique<Attempt>(instance(), low + stride_ - 1, prices_, favourite_);
  }

  Incumbent* incumbent_;
  std::optional<SliceLp> lp_;
  std::vector<Price> prices_;
  std::unique_ptr<Attempt> climb_;
  std::unique_ptr<Attempt> top_;
  Work climb_spent_ = 0;
  Work top_spent_ = 0;
  Length stride_ = 1;
  Work last_cost_ = kCheap;
  std::optional<Axis> favourite_;
};

}  // namespace

std::unique_ptr<Engine> make_prover(Incumbent& incumbent) {
  return std::make_unique<Prover>(incumbent);
}

}  // namespace packproof
