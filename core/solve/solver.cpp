#include "core/solve/solver.hpp"

#include <algorithm>

#include "core/engine/random.hpp"
#include "core/solve/method_table.hpp"
#include "core/strip/bounds/all_bounds.hpp"

namespace packproof {
namespace {

constexpr Work kStepBudget = 20'000;

}  // namespace

Solver::Solver(const StripInstance& instance, const Settings& settings, WorkerId worker,
               trace::Observer* observer)
    : incumbent_(std::make_unique<Incumbent>(instance, observer)),
      allowance_(settings.work == 0 ? 0 : std::max<Work>(1, settings.work / worker.count)),
      work_limit_(allowance_) {
  incumbent_->raise_bound(strongest(all_bounds(instance)).height);
  engine_ =
      make_engine(*incumbent_, settings, mix_bits(mix_bits(settings.seed) + worker.index), worker);
}

void Solver::step() {
  if (!finished()) work_ += std::max<Work>(1, engine_->step(kStepBudget));
}

bool Solver::finished() const {
  if (!incumbent_->has_layout()) return false;
  return (incumbent_->optimal() && !engine_->has_own_question()) || engine_->finished() ||
         (allowance_ != 0 && work_ >= work_limit_);
}

}  // namespace packproof
