#pragma once

#include <string>
#include <vector>

#include "core/model/findings.hpp"
#include "core/model/result.hpp"

namespace packproof {

/// A checked result's part for one material.
struct MaterialResult {
  std::string name;
  Plan plan;
  Measure lower_bound;

  [[nodiscard]] bool optimal() const { return plan.unplaced.empty() && lower_bound == plan.value; }
};

/// One for each of the scaling's materials. `quick` is its `material_bounds`.
[[nodiscard]] std::vector<MaterialResult> material_results(const Scaling& scaling,
                                                           const Result& result,
                                                           std::vector<Length> quick,
                                                           const Findings& findings);

/// "3 sheets, cost 144", or "Height 120".
[[nodiscard]] std::string material_value_text(const Job& job, const Plan& plan);

/// "Oak 18: 3 sheets, cost 144, proven optimal."
[[nodiscard]] std::string material_sentence(const Job& job, const MaterialResult& material);

}  // namespace packproof
