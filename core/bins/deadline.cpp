#include "core/bins/deadline.hpp"

#include <algorithm>
#include <utility>

#include "core/bins/bounds.hpp"
#include "core/bins/search/bin_plan.hpp"

namespace packproof {
namespace {

constexpr Work kLeastPatience = 2'000'000;

/// One deadline as bin packing.
struct Probe {
  Probe(const StripInstance& machines, Length deadline)
      : instance{deadline, exchanged(machines.types), kBinsAsRows}, incumbent(instance) {
    // Fewer bins than machines would be no better.
    incumbent.raise_bound(std::max(machines.width, strongest(bin_bounds(instance)).height));
  }

  StripInstance instance;
  Incumbent incumbent;
  std::unique_ptr<Engine> engine;
  Work cost = 0;
};

class DeadlineSearch final : public Engine {
 public:
  DeadlineSearch(Incumbent& incumbent, DeadlineEnd end, EngineFactory make_engine)
      : outer_(&incumbent), end_(end), make_engine_(std::move(make_engine)) {}

  Work step(Work budget) override {
    if (probe_ && (deadline() < outer_->lower_bound() || deadline() >= outer_->height()))
      probe_.reset();
    if (!probe_) return open();
    const Length machines = outer_->instance().width;
    const Incumbent& bins = probe_->incumbent;
    if (bins.lower_bound() > machines || bins.height() <= machines) return answer();
    const Work spent = probe_->engine->step(budget);
    probe_->cost += spent;
    if (stride_ > 1 && probe_->cost > patience_) {
      stride_ = ceil_div<Length>(stride_, 4);
      probe_.reset();
    }
    return spent;
  }

 private:
  [[nodiscard]] Length deadline() const { return probe_->instance.width; }

  Work open() {
    stride_ = std::min(stride_, ceil_div<Length>(outer_->height() - outer_->lower_bound(), 2));
    probe_ = std::make_unique<Probe>(outer_->instance(), end_ == DeadlineEnd::kBound
                                                             ? outer_->lower_bound() + stride_ - 1
                                                             : outer_->height() - stride_);
    probe_->engine = make_engine_(probe_->incumbent);
    const Work types = outer_->instance().types.size();
    return 5'000 + std::min<Work>(20 * types * types, 1'000'000) + 20 * types;
  }

  Work answer() {
    const StripInstance& instance = outer_->instance();
    const Incumbent& bins = probe_->incumbent;
    const Proof* lp = bins.findings().find(Argument::kLp);
    if (bins.height() <= instance.width) {
      outer_->offer(layout_of(instance, bins_of(probe_->instance, bins.layout())));
    } else if (lp != nullptr && lp->height > instance.width) {
      outer_->prove(
          {Argument::kLpTransposed, deadline() + 1,
           Certificate{Axis::kAlong, deadline(), lp->certificate->unit, lp->certificate->prices}});
    } else {
      outer_->prove({Argument::kSearch, deadline() + 1});
    }
    patience_ = std::max(patience_, 3 * probe_->cost);
    stride_ *= 2;
    probe_.reset();
    return 100 + 5 * outer_->layout().size();
  }

  Incumbent* outer_;
  DeadlineEnd end_;
  EngineFactory make_engine_;
  std::unique_ptr<Probe> probe_;
  Length stride_ = 1;
  Work patience_ = kLeastPatience;
};

}  // namespace

std::unique_ptr<Engine> make_deadline_search(Incumbent& incumbent, DeadlineEnd end,
                                             EngineFactory make_engine) {
  return std::make_unique<DeadlineSearch>(incumbent, end, std::move(make_engine));
}

}  // namespace packproof
