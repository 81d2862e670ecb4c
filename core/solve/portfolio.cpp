#include "core/solve/portfolio.hpp"

#include <algorithm>
#include <utility>

#include "core/heuristics/best_fit.hpp"

namespace packproof {
namespace {

class Portfolio final : public Engine {
 public:
  Portfolio(Incumbent& incumbent, std::vector<Member> members) : incumbent_(&incumbent) {
    for (Member& member : members) slots_.push_back({std::move(member)});
  }

  Work step(Work budget) override {
    if (!incumbent_->has_layout()) {
      if (!opener_) opener_ = make_best_fit(*incumbent_);
      return opener_->step(budget);
    }
    opener_.reset();
    const auto slot = std::min_element(
        slots_.begin(), slots_.end(), [](const Slot& a, const Slot& b) { return a.used < b.used; });
    if (!slot->engine) slot->engine = slot->member.make();
    const Work spent = 1 + (slot->engine->finished() ? 0 : slot->engine->step(budget));
    slot->used += static_cast<double>(spent) / slot->member.share;
    if (slot->engine->finished()) slots_.erase(slot);
    return spent;
  }

  [[nodiscard]] bool finished() const override {
    return slots_.empty() && incumbent_->has_layout();
  }

 private:
  struct Slot {
    Member member;
    std::unique_ptr<Engine> engine = nullptr;
    double used = 0;
  };

  Incumbent* incumbent_;
  std::unique_ptr<Engine> opener_;
  std::vector<Slot> slots_;
};

}  // namespace

std::unique_ptr<Engine> make_portfolio(Incumbent& incumbent, std::vector<Member> members) {
  return std::make_unique<Portfolio>(incumbent, std::move(members));
}

}  // namespace packproof
