#include "core/sheets/sawn_strip/provers.hpp"

#include <optional>

#include "core/model/sawing.hpp"
#include "core/sheets/exact/guillotine_fit.hpp"
#include "core/strip/exact/prover.hpp"

namespace packproof {
namespace {

class SawnProver final : public Engine {
 public:
  explicit SawnProver(Incumbent& incumbent) : incumbent_(&incumbent) {}

  Work step(Work budget) override {
    const StripInstance& instance = incumbent_->instance();
    // A lower layout prunes much more, so it is worth starting again while little has been done.
    if (!fit_ || (incumbent_->height() <= height_ && used_ <= before_)) {
      before_ += used_ + kFirstWork;
      used_ = 0;
      height_ = incumbent_->height() - 1;
      fit_.emplace(instance.types, instance.width, height_, instance.stages);
    }
    Work spent = 0;
    const Verdict verdict = fit_->run(budget, spent);
    used_ += spent;
    if (verdict == Verdict::kFound) incumbent_->offer(fit_->layout());
    if (verdict != Verdict::kUnknown) incumbent_->prove({Argument::kSearch, incumbent_->height()});
    finished_ = verdict != Verdict::kUnknown || fit_->gave_up();
    return spent;
  }

  [[nodiscard]] bool finished() const override { return finished_; }

 private:
  static constexpr Work kFirstWork = 1'000'000;

  Incumbent* incumbent_;
  std::optional<GuillotineFit> fit_;
  Length height_ = 0;
  Work used_ = 0;
  Work before_ = 0;
  bool finished_ = false;
};

class FreeProver final : public Engine {
 public:
  explicit FreeProver(Incumbent& incumbent) : outer_(&incumbent), inner_(incumbent.instance()) {
    follow();
    prover_ = make_prover(inner_);
  }

  Work step(Work budget) override {
    follow();
    if (inner_.optimal()) return 1;
    const Length before = inner_.height();
    const Work spent = prover_->step(budget);
    outer_->learn(inner_.findings());
    if (inner_.height() == before) return spent;
    const StripInstance& instance = outer_->instance();
    const Sawing sawing =
        saw({0, 0, instance.width, inner_.height()}, footprints_of(instance.types, inner_.layout()),
            {.stages = instance.stages});
    if (!sawing.cuts.empty()) outer_->offer(inner_.layout());
    return spent;
  }

  [[nodiscard]] bool finished() const override { return inner_.optimal(); }

 private:
  void follow() {
    if (outer_->height() < inner_.height()) inner_.offer(outer_->layout());
    inner_.raise_bound(outer_->lower_bound());
  }

  Incumbent* outer_;
  Incumbent inner_;
  std::unique_ptr<Engine> prover_;
};

}  // namespace

std::unique_ptr<Engine> make_sawn_prover(Incumbent& incumbent) {
  return std::make_unique<SawnProver>(incumbent);
}

std::unique_ptr<Engine> make_free_prover(Incumbent& incumbent) {
  return std::make_unique<FreeProver>(incumbent);
}

}  // namespace packproof
