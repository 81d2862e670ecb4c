#pragma once

#include <optional>
#include <string>

#include "core/model/plan.hpp"

namespace packproof {

// The PlanRules of bins and of machines.

[[nodiscard]] std::string bar_text(const Job& job, const Placement& piece);
[[nodiscard]] std::optional<std::string> outside_bin(const Job& job, const Placement& piece);
[[nodiscard]] std::optional<std::string> off_the_machines(const Job& job, const Placement& piece);

/// O(n log n).
[[nodiscard]] Clash bar_clash(const Job& job, const Plan& plan);

/// Up to the last that holds a piece.
[[nodiscard]] Measure bins_used(const Job& job, const Plan& plan);

/// When the last piece ends, plus the margin.
[[nodiscard]] Measure makespan(const Job& job, const Plan& plan);

}  // namespace packproof
