#pragma once

#include <cstddef>
#include <vector>

#include "core/model/job.hpp"

namespace packproof {

/// What the value of a job's plans is, in words.
struct ValueKind {
  const char* title = "";    ///< "Height", "Sheets" or "Cost".
  const char* counted = "";  ///< The noun that it counts; empty if it counts nothing.
  Unit unit = Unit::kNone;   ///< If it is a length.
};

[[nodiscard]] inline ValueKind value_kind(const Job& job) {
  const ProblemWords& words = job.problem->words;
  const std::vector<Measure> prices = prices_of(job);
  bool counts = true;
  bool priced = false;
  bool by_size = false;
  for (std::size_t index = 0; index < prices.size(); ++index) {
    counts = counts && prices[index] == 1;
    priced = priced || job.stock[index].price.value_or(0) > 0;
    by_size = by_size || (!job.stock[index].price && prices[index] != 1);
  }
  if (job.problem->cutting.rolls) return {"Total height", "", job.unit};
  if (counts) return {words.value, words.counted, *words.counted != 0 ? Unit::kNone : job.unit};
  if (priced || !by_size) return {"Cost"};
  return job.problem->has_one_size() ? ValueKind{"Length bought", "", job.unit}
                                     : ValueKind{"Area bought"};
}

}  // namespace packproof
