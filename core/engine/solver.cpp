#include "core/engine/solver.hpp"

#include <algorithm>

#include "core/engine/by_material.hpp"
#include "core/engine/random.hpp"

namespace packproof {
namespace {

constexpr Work kStepBudget = 20'000;

/// Requires valid settings. The engine makes a first layout if the incumbent has none.
std::unique_ptr<Engine> make_engine(const Solvers& solvers, const MethodCall& call) {
  const MethodRow& row =
      *std::find_if(solvers.methods.begin(), solvers.methods.end(),
                    [&](const MethodRow& one) { return one.method.name == call.settings.method; });
  if (!row.improves) return row.make(call);
  return make_portfolio(call.incumbent, solvers.opener,
                        {{1, [make = row.make, call] { return make(call); }}});
}

}  // namespace

Solver::Solver(const Scaling& scaling, const Solvers& solvers, const Settings& settings,
               WorkerId worker, trace::Observer* observer)
    : incumbent_(std::make_unique<Incumbent>(scaling.instance(), observer)),
      allowance_(settings.work == 0 ? 0 : std::max<Work>(1, settings.work / worker.count)),
      work_limit_(allowance_) {
  validate(settings, scaling.problem(), scaling.instance());
  incumbent_->raise_bound(strongest(scaling.bounds()).height);
  const auto make = [&](Incumbent& own) {
    return make_engine(solvers,
                       {own, settings, mix_bits(mix_bits(settings.seed) + worker.index), worker});
  };
  engine_ = scaling.materials().several()
                ? make_by_material(*incumbent_, scaling.material_bounds(), make)
                : make(*incumbent_);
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
