#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/model/plan.hpp"

namespace packproof {

// The PlanRules of a strip.

[[nodiscard]] std::string corner_text(const Job& job, const Placement& piece);
[[nodiscard]] std::optional<std::string> outside_strip(const Job& job, const Placement& piece);

/// O(n log n), by a sweep along the strip.
[[nodiscard]] Clash rectangle_clash(const Job& job, const Plan& plan);

/// The top of the highest piece, plus the margin.
[[nodiscard]] Measure strip_height(const Job& job, const Plan& plan);

[[nodiscard]] std::vector<const Placement*> from_the_bottom(const Plan& plan);

}  // namespace packproof
