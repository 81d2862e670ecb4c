#pragma once

#include <cstdint>
#include <string>

#include "core/model/plan.hpp"
#include "core/model/scaling.hpp"
#include "core/model/value_kind.hpp"

namespace packproof {

/// What a search has cost so far.
struct Effort {
  double seconds = 0;
  std::uint64_t work = 0;
};

/// By how much a value lies above a bound or an optimum, in percent of that. It is infinite
/// above a reference of 0.
[[nodiscard]] double percent_above(Measure value, Measure reference);

/// A checked plan beside a valid lower bound: the only thing that is ever shown.
///
/// Bounds are on plans that place every piece. So one that leaves some unplaced has a lower bound
/// of 0, and is never optimal.
class Result {
 public:
  /// Runs the checker. Throws std::logic_error if it finds a fault or the bound is above the plan:
  /// either is a bug in a solver.
  Result(const Job& job, Plan plan, Measure lower_bound);
  Result(const Scaling& scaling, const Layout& layout, Length lower_bound);

  /// The same plan beside a stronger bound. Throws std::logic_error if that is above the plan.
  [[nodiscard]] Result with_bound(Measure lower_bound) const;

  [[nodiscard]] const Problem& problem() const { return *problem_; }
  [[nodiscard]] const ValueKind& kind() const { return kind_; }
  [[nodiscard]] Unit unit() const { return unit_; }
  [[nodiscard]] const Plan& plan() const { return plan_; }

  [[nodiscard]] Measure value() const { return plan_.value; }
  [[nodiscard]] Measure lower_bound() const { return lower_bound_; }
  [[nodiscard]] bool optimal() const { return complete() && lower_bound_ == plan_.value; }
  [[nodiscard]] bool complete() const { return plan_.unplaced.empty(); }

  /// Whether it is proven that no plan places every piece.
  [[nodiscard]] bool stock_runs_out() const { return stock_runs_out_; }

  /// The most that the value can be above the optimum, in percent of the bound.
  [[nodiscard]] double gap_percent() const;

  /// The part of the room used that no piece covers, in percent.
  [[nodiscard]] double waste_percent() const { return waste_percent_; }

 private:
  void set_bound(Measure lower_bound);

  const Problem* problem_;
  ValueKind kind_;
  Unit unit_;
  Plan plan_;
  Measure most_cost_;
  Measure lower_bound_;
  bool stock_runs_out_ = false;
  double waste_percent_ = 0;
};

}  // namespace packproof
