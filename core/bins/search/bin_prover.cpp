#include "core/bins/search/bin_prover.hpp"

#include <memory>
#include <vector>

namespace packproof {
namespace {

class BinProver final : public Engine {
 public:
  BinProver(Incumbent& incumbent, CompletionRules rules) : incumbent_(&incumbent), rules_(rules) {}

  Work step(Work budget) override {
    const StripInstance& instance = incumbent_->instance();
    const Proof* lp = incumbent_->findings().find(Argument::kLp);
    if (target_ != incumbent_->lower_bound() || priced_ != (lp != nullptr)) {
      target_ = incumbent_->lower_bound();
      priced_ = lp != nullptr;
      search_ = std::make_unique<Completion>(
          instance.types, instance.width, target_,
          priced_ ? lp->certificate->prices : std::vector<Price>(), rules_);
      return search_->setup();
    }
    Work spent = 0;
    const Verdict verdict = search_->run(budget, spent);
    if (verdict == Verdict::kFound) incumbent_->offer(layout_of(instance, search_->bins()));
    if (verdict == Verdict::kExhausted) incumbent_->prove({Argument::kSearch, target_ + 1});
    return spent;
  }

 private:
  Incumbent* incumbent_;
  CompletionRules rules_;
  Length target_ = -1;
  bool priced_ = false;
  std::unique_ptr<Completion> search_;
};

}  // namespace

std::unique_ptr<Engine> make_bin_prover(Incumbent& incumbent, CompletionRules rules) {
  return std::make_unique<BinProver>(incumbent, rules);
}

}  // namespace packproof
