#pragma once

#include <string>

#include "core/model/plan.hpp"

namespace packproof {

// The PlanRules of sheets and of bars from stock. The common checker keeps pieces on their stock.

[[nodiscard]] std::string sheet_corner_text(const Job& job, const Placement& piece);
[[nodiscard]] Clash sheet_clash(const Job& job, const Plan& plan);
[[nodiscard]] Measure stock_cost(const Job& job, const Plan& plan);

/// The value of several strips.
[[nodiscard]] Measure total_length(const Job& job, const Plan& plan);

}  // namespace packproof
