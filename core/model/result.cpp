#include "core/model/result.hpp"

#include <stdexcept>
#include <utility>

#include "core/model/checker.hpp"

namespace packproof {

Result::Result(const Job& job, Plan plan, Measure lower_bound)
    : problem_(job.problem), unit_(job.unit), plan_(std::move(plan)), lower_bound_(lower_bound) {
  if (const auto fault = find_fault(job, plan_)) {
    throw std::logic_error("the checker refused a layout: " + *fault);
  }
  if (lower_bound_ > plan_.height) throw std::logic_error("a bound is above a checked layout");
  double covered = 0;
  for (const Item& item : job.items) {
    const double share = job.solid() ? item.depth.to_double() / job.depth.to_double() : 1;
    covered += item.width.to_double() * item.height.to_double() * share *
               static_cast<double>(item.quantity);
  }
  const double waste = 100 * (1 - covered / (job.width.to_double() * plan_.height.to_double()));
  constexpr double kRoundingNoise = 1e-9;
  waste_percent_ = waste < kRoundingNoise ? 0 : waste;
}

Result::Result(const Scaling& scaling, const Layout& layout, Length lower_bound)
    : Result(scaling.job(), scaling.to_plan(layout), scaling.job_height(lower_bound)) {}

Result Result::with_bound(Measure lower_bound) const {
  if (lower_bound > plan_.height) throw std::logic_error("a bound is above a checked layout");
  Result result = *this;
  result.lower_bound_ = lower_bound;
  return result;
}

double Result::gap_percent() const {
  return 100 * (plan_.height - lower_bound_).to_double() / lower_bound_.to_double();
}

}  // namespace packproof
