#include "core/model/result.hpp"

#include <stdexcept>
#include <utility>

#include "core/model/checker.hpp"

namespace packproof {

double percent_above(Measure value, Measure reference) {
  return 100 * (value - reference).to_double() / reference.to_double();
}

Result::Result(const Job& job, Plan plan, Measure lower_bound)
    : problem_(job.problem), unit_(job.unit), plan_(std::move(plan)), lower_bound_(lower_bound) {
  if (const auto fault = find_fault(job, plan_)) {
    throw std::logic_error("the checker refused a layout: " + *fault);
  }
  if (lower_bound_ > plan_.value) throw std::logic_error("a bound is above a checked layout");
  double covered = 0;
  for (std::uint32_t item = 0; item < job.items.size(); ++item) {
    const Placement piece = flattened(*problem_, piece_of(job, item, false));
    const double share =
        problem_->has_size_on(Axis::kDeep) ? piece.depth.to_double() / job.depth.to_double() : 1;
    covered += piece.width.to_double() * piece.height.to_double() * share *
               static_cast<double>(job.items[item].quantity);
  }
  const double waste = 100 * (1 - covered / (job.width.to_double() * plan_.value.to_double()));
  constexpr double kRoundingNoise = 1e-9;
  waste_percent_ = waste < kRoundingNoise ? 0 : waste;
}

Result::Result(const Scaling& scaling, const Layout& layout, Length lower_bound)
    : Result(scaling.job(), scaling.to_plan(layout), scaling.job_value(lower_bound)) {}

Result Result::with_bound(Measure lower_bound) const {
  if (lower_bound > plan_.value) throw std::logic_error("a bound is above a checked layout");
  Result result = *this;
  result.lower_bound_ = lower_bound;
  return result;
}

double Result::gap_percent() const {
  return percent_above(plan_.value, lower_bound_);
}

}  // namespace packproof
