#include "core/model/result.hpp"

#include <limits>
#include <stdexcept>
#include <utility>

#include "core/model/checker.hpp"

namespace packproof {
namespace {

/// The share of the room used that the pieces cover.
double share_covered(const Job& job, const Plan& plan) {
  const auto base = [](Measure width, Measure height) {
    return width.to_double() * (height == 0 ? 1 : height.to_double());
  };
  double covered = 0;
  if (!job.stock.empty()) {
    double room = 0;
    for (const Sheet& sheet : plan.sheets)
      room += base(job.stock[sheet.stock].width, job.stock[sheet.stock].height) *
              static_cast<double>(sheet.count);
    for (const Placement& piece : plan.placements)
      covered += base(piece.width, piece.height) * static_cast<double>(plan.copies_of(piece));
    return covered / room;
  }
  for (std::uint32_t item = 0; item < job.items.size(); ++item) {
    const Placement piece = flattened(*job.problem, piece_of(job, item, false));
    const double share =
        job.problem->has_size_on(Axis::kDeep) ? piece.depth.to_double() / job.depth.to_double() : 1;
    covered +=
        base(piece.width, piece.height) * share * static_cast<double>(job.items[item].quantity);
  }
  return covered / base(job.width, plan.value);
}

}  // namespace

double percent_above(Measure value, Measure reference) {
  if (value == reference) return 0;
  if (reference == 0) return std::numeric_limits<double>::infinity();
  return 100 * (value - reference).to_double() / reference.to_double();
}

Result::Result(const Job& job, Plan plan, Measure lower_bound)
    : problem_(job.problem),
      kind_(value_kind(job)),
      unit_(job.unit),
      plan_(std::move(plan)),
      most_cost_(most_cost(job)) {
  if (const auto fault = find_fault(job, plan_)) {
    throw std::logic_error("the checker refused a layout: " + *fault);
  }
  set_bound(lower_bound);
  const double waste = 100 * (1 - share_covered(job, plan_));
  constexpr double kRoundingNoise = 1e-9;
  waste_percent_ = waste < kRoundingNoise ? 0 : waste;
}

Result::Result(const Scaling& scaling, const Layout& layout, Length lower_bound)
    : Result(scaling.job(), scaling.to_plan(layout), scaling.job_value(lower_bound)) {}

void Result::set_bound(Measure lower_bound) {
  stock_runs_out_ = !complete() && lower_bound > most_cost_;
  lower_bound_ = complete() ? lower_bound : 0;
  if (lower_bound_ > plan_.value) throw std::logic_error("a bound is above a checked layout");
}

Result Result::with_bound(Measure lower_bound) const {
  Result result = *this;
  result.set_bound(lower_bound);
  return result;
}

double Result::gap_percent() const {
  return percent_above(plan_.value, lower_bound_);
}

}  // namespace packproof
