#include "core/io/material_results.hpp"

#include <algorithm>
#include <cstddef>
#include <stdexcept>

#include "core/model/materials.hpp"
#include "core/text/measures.hpp"
#include "core/text/text.hpp"

namespace packproof {

std::vector<MaterialResult> material_results(const Scaling& scaling, const Result& result,
                                             std::vector<Length> quick, const Findings& findings) {
  const Job& job = scaling.job();
  if (!scaling.materials().several()) {
    const Materials named = named_materials(job);
    return {{named.several() ? "" : named.names.front(), result.plan(), result.lower_bound()}};
  }
  std::vector<MaterialResult> results;
  for (std::size_t index = 0; index < quick.size(); ++index) {
    if (index < findings.by_material.size())
      quick[index] = std::max(quick[index], findings.by_material[index]);
    const std::string& name = scaling.materials().names[index];
    MaterialResult& own =
        results.emplace_back(MaterialResult{name, plan_for_material(job, result.plan(), name), 0});
    if (own.plan.unplaced.empty())
      own.lower_bound = result.optimal() ? own.plan.value : scaling.material_value(quick[index]);
    if (own.lower_bound > own.plan.value)
      throw std::logic_error("a bound is above a checked layout");
  }
  return results;
}

std::string material_value_text(const Job& job, const Plan& plan) {
  ValueKind kind = value_kind(job);
  if (job.stock.empty()) kind.title = job.problem->words.value;
  std::string value = value_text(kind, plan.value);
  if (job.stock.empty() || *kind.counted != 0) return value;
  return counted(sheet_count(plan), job.problem->words.counted) + ", " + lower_case(value);
}

std::string material_sentence(const Job& job, const MaterialResult& material) {
  std::string verdict = material.optimal()
                            ? "proven optimal"
                            : "lower bound " + material.lower_bound.to_exact_string();
  if (!material.plan.unplaced.empty())
    verdict = counted(unplaced_count(material.plan), "piece") + " left over";
  return material_title(material.name) + ": " + material_value_text(job, material.plan) + ", " +
         verdict + '.';
}

}  // namespace packproof
