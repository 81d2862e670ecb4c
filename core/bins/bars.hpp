#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/model/plan.hpp"

namespace packproof {

// A plan for bins or machines, read bar by bar. A bar is one bin or one machine.

struct Cut {
  std::uint32_t item = 0;
  Measure start;
  Measure size;
  std::size_t placement = 0;
};

/// From the bar's start on.
using BarContents = std::vector<Cut>;

/// Every bar in its order, empty ones too. Requires a plan that passed the checker.
[[nodiscard]] std::vector<BarContents> bars_of(const Job& job, const Plan& plan);

/// Bars with the same items at the same places.
struct BarGroup {
  BarContents cuts;  ///< Of the first of them.
  std::int64_t count = 0;
  Measure left;  ///< The longest piece that would still fit after the last.
};

/// In the order of their first bars.
[[nodiscard]] std::vector<BarGroup> grouped_bars(const Job& job, const Plan& plan);

/// The capacity, or the makespan.
[[nodiscard]] inline Measure bar_length(const Job& job, const Plan& plan) {
  return job.problem == Problem::kBins ? job.width : plan.height;
}

}  // namespace packproof
