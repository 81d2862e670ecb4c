#pragma once

#include <cstdint>
#include <string>

#include "core/model/plan.hpp"
#include "core/model/scaling.hpp"

namespace packproof {

/// What a search has cost so far.
struct Effort {
  double seconds = 0;
  std::uint64_t work = 0;
};

/// By how much a value lies above a bound or an optimum, in percent of that.
[[nodiscard]] double percent_above(Measure value, Measure reference);

/// A checked plan beside a valid lower bound: the only thing that is ever shown.
class Result {
 public:
  /// Runs the checker. Throws std::logic_error if it finds a fault or the bound is above the plan:
  /// either is a bug in a solver.
  Result(const Job& job, Plan plan, Measure lower_bound);
  Result(const Scaling& scaling, const Layout& layout, Length lower_bound);

  /// The same plan beside a stronger bound. Throws std::logic_error if that is above the plan.
  [[nodiscard]] Result with_bound(Measure lower_bound) const;

  [[nodiscard]] const Problem& problem() const { return *problem_; }
  [[nodiscard]] Unit unit() const { return unit_; }
  [[nodiscard]] const Plan& plan() const { return plan_; }

  [[nodiscard]] Measure value() const { return plan_.value; }
  [[nodiscard]] Measure lower_bound() const { return lower_bound_; }
  [[nodiscard]] bool optimal() const { return lower_bound_ == plan_.value; }

  /// The most that the value can be above the optimum, in percent of the bound.
  [[nodiscard]] double gap_percent() const;

  /// The part of the room used that no piece covers, in percent.
  [[nodiscard]] double waste_percent() const { return waste_percent_; }

 private:
  const Problem* problem_;
  Unit unit_;
  Plan plan_;
  Measure lower_bound_;
  double waste_percent_ = 0;
};

}  // namespace packproof
