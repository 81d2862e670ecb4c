#include "core/engine/by_material.hpp"

#include <algorithm>
#include <cstddef>
#include <deque>
#include <tuple>
#include <utility>
#include <vector>

#include "core/model/material_parts.hpp"

namespace packproof {
namespace {

class ByMaterial final : public Engine {
 public:
  ByMaterial(Incumbent& incumbent, std::span<const Length> bounds,
             const std::function<std::unique_ptr<Engine>(Incumbent&)>& make_engine)
      : outer_(&incumbent), parts_(split_by_material(incumbent.instance())) {
    for (std::size_t index = 0; index < parts_.size(); ++index) {
      Run& run = runs_.emplace_back(Run{Incumbent(parts_[index].instance)});
      run.best.raise_bound(bounds[index]);
      run.engine = make_engine(run.best);
    }
  }

  Work step(Work budget) override {
    take_in();
    const auto turn = [](const Run& run) {
      return std::tuple(run.over(), run.best.has_layout(), run.used);
    };
    Run& run = *std::min_element(runs_.begin(), runs_.end(),
                                 [&](const Run& a, const Run& b) { return turn(a) < turn(b); });
    const Work spent = run.over() ? 1 : run.engine->step(budget);
    run.used += 1 + spent;
    hand_out();
    return spent;
  }

  [[nodiscard]] bool finished() const override {
    return std::all_of(runs_.begin(), runs_.end(), [](const Run& run) { return run.over(); });
  }

  [[nodiscard]] bool has_own_question() const override {
    return std::any_of(runs_.begin(), runs_.end(), [](const Run& run) {
      return !run.over() && run.engine->has_own_question();
    });
  }

 private:
  struct Run {
    Incumbent best;
    std::unique_ptr<Engine> engine = nullptr;
    Work used = 0;

    [[nodiscard]] bool over() const {
      return best.has_layout() &&
             (engine->finished() || (best.optimal() && !engine->has_own_question()));
    }
  };

  void take_in() {
    const std::vector<Length>& bounds = outer_->findings().by_material;
    for (std::size_t index = 0; index < bounds.size(); ++index)
      runs_[index].best.raise_bound(bounds[index]);
    if (std::exchange(seen_, outer_->rank()) == outer_->rank()) return;
    std::vector<Layout> layouts = split_layout(outer_->instance(), parts_, outer_->layout());
    for (std::size_t index = 0; index < layouts.size(); ++index) {
      if (!layouts[index].empty()) runs_[index].best.offer(std::move(layouts[index]));
    }
  }

  void hand_out() {
    Findings findings;
    for (const Run& run : runs_) findings.by_material.push_back(run.best.lower_bound());
    const Length bound = total_bound(outer_->instance(), parts_, findings.by_material);
    if (bound > outer_->lower_bound()) findings.proofs.push_back({Argument::kMaterials, bound});
    outer_->learn(findings);
    Rank sum;
    for (const Run& run : runs_) {
      if (!run.best.has_layout()) return;
      sum += run.best.rank();
    }
    if (!(sum < outer_->rank())) return;
    Layout layout;
    for (std::size_t index = 0; index < parts_.size(); ++index)
      append_layout(parts_[index], runs_[index].best.layout(), layout);
    outer_->offer(std::move(layout), sum);
    seen_ = outer_->rank();
  }

  Incumbent* outer_;
  std::vector<MaterialPart> parts_;
  std::deque<Run> runs_;  ///< Engines point to their incumbents, which so must not move.
  Rank seen_ = Rank::none();
};

}  // namespace

std::unique_ptr<Engine> make_by_material(
    Incumbent& incumbent, std::span<const Length> bounds,
    const std::function<std::unique_ptr<Engine>(Incumbent&)>& make_engine) {
  return std::make_unique<ByMaterial>(incumbent, bounds, make_engine);
}

}  // namespace packproof
