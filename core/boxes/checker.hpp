#pragma once

#include <optional>
#include <string>

#include "core/model/plan.hpp"

namespace packproof {

// The PlanRules of boxes. Their value is a strip's.

[[nodiscard]] std::string box_corner_text(const Job& job, const Placement& box);
[[nodiscard]] std::optional<std::string> off_the_base(const Job& job, const Placement& box);

/// Compares each box with all that reach up to its bottom.
[[nodiscard]] Clash box_clash(const Job& job, const Plan& plan);

}  // namespace packproof
