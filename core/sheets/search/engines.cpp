#include "core/sheets/search/engines.hpp"

#include <optional>
#include <utility>

#include "core/sheets/search/free_finish.hpp"
#include "core/sheets/search/pattern_dive.hpp"
#include "core/sheets/search/ruin_recreate.hpp"

namespace packproof {
namespace {

/// Ranking a layout and passing it on.
constexpr Work kOfferWorkPerPiece = 10;

Work offer_sheets(Incumbent& incumbent, const SheetLayout& sheets) {
  Layout layout = layout_of(sheets);
  const Work spent = kOfferWorkPerPiece * layout.size();
  incumbent.offer(std::move(layout));
  return spent;
}

class RuinEngine final : public Engine {
 public:
  RuinEngine(Incumbent& incumbent, std::uint64_t seed)
      : incumbent_(&incumbent), search_(incumbent.instance(), seed) {
    const StripInstance& instance = incumbent.instance();
    if (!instance.guillotine && !instance.bins_axis) finish_.emplace(instance, seed + 1);
    search_.watcher = [this](Work& clock) {
      if (finish_) finished_layout_ = (*finish_)(search_, clock);
      return finished_layout_ || leaves_less_out();
    };
  }

  Work step(Work budget) override {
    search_.aim_below(incumbent_->height());
    const Work before = clock_;
    if (search_.run(clock_ + budget, clock_) == Verdict::kFound) {
      const auto free = std::exchange(finished_layout_, std::nullopt);
      clock_ += offer_sheets(*incumbent_, free ? *free : search_.layout());
    }
    return clock_ - before;
  }

 private:
  [[nodiscard]] bool leaves_less_out() const {
    if (incumbent_->rank().left_out == 0) return false;
    Area area = 0;
    for (const auto& [type, count] : search_.waiting())
      area += incumbent_->instance().types[type].area() * count;
    return Rank{area, search_.cost()}.gains_on(incumbent_->rank());
  }

  Incumbent* incumbent_;
  RuinRecreate search_;
  std::optional<FreeFinish> finish_;
  std::optional<SheetLayout> finished_layout_;
  Work clock_ = 0;
};

class DiveEngine final : public Engine {
 public:
  DiveEngine(Incumbent& incumbent, std::uint64_t seed)
      : incumbent_(&incumbent), dive_(incumbent.instance(), seed) {}

  Work step(Work budget) override {
    dive_.aim_below(incumbent_->height());
    Work spent = 0;
    if (dive_.run(budget, spent) == Verdict::kFound)
      spent += offer_sheets(*incumbent_, dive_.layout());
    return spent;
  }

 private:
  Incumbent* incumbent_;
  PatternDive dive_;
};

}  // namespace

std::unique_ptr<Engine> make_ruin_recreate(Incumbent& incumbent, std::uint64_t seed) {
  return std::make_unique<RuinEngine>(incumbent, seed);
}

std::unique_ptr<Engine> make_pattern_dive(Incumbent& incumbent, std::uint64_t seed) {
  return std::make_unique<DiveEngine>(incumbent, seed);
}

}  // namespace packproof
