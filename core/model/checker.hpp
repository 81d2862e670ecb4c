#pragma once

#include <optional>
#include <string>

#include "core/model/job.hpp"
#include "core/model/plan.hpp"

namespace packproof {

/// The first reason why `plan` is not a layout of `job`, or nothing if it is one.
///
/// A layout places each item as often as its quantity says, at its own size, turned only if it
/// may be, and states its true value. The problem's PlanRules add that it keeps inside the margins
/// and a kerf away from every other piece. A plan from stock keeps to the counts, and may list
/// pieces as unplaced. Materials that are kept apart share nothing. Cuts are replayed.
///
/// It works on the user's own numbers and shares no code with the solvers or the scaling, so a
/// mistake in those cannot hide here.
[[nodiscard]] std::optional<std::string> find_fault(const Job& job, const Plan& plan);

}  // namespace packproof
