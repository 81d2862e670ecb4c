#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "core/model/plan.hpp"

namespace packproof {

// A plan for bins or machines, read bar by bar. A bar is one bin or one machine. A placement's `x`
// is where it starts on its bar, and its `width` is its size.

/// What is said differently of bins and of machines.
struct BarWords {
  const char* one;
  const char* in_one;  ///< Precedes its number.
  const char* spare;   ///< Of the room after the last piece.
  const char* start_key;
};

[[nodiscard]] const BarWords& bar_words(const Job& job);

/// Whether the job gives the number of bars and their length is to be least, not the reverse.
[[nodiscard]] inline bool is_schedule(const Job& job) {
  return job.stock.empty() && !job.problem->container.front().is_length;
}

struct BarPiece {
  std::uint32_t item = 0;
  Measure start;
  Measure size;
  std::size_t placement = 0;
};

/// From the bar's start on.
using BarContents = std::vector<BarPiece>;

/// Every bar in its order, empty ones too; with stock, one for each of the plan's `sheets`.
/// Requires a plan that passed the checker.
[[nodiscard]] std::vector<BarContents> bars_of(const Job& job, const Plan& plan);

/// Bars with the same items at the same places.
struct BarGroup {
  BarContents pieces;  ///< Of the first of them.
  std::int64_t count = 0;
  Measure left;  ///< The longest piece that would still fit after the last.
  Measure length;
  std::string material = {};
};

/// "6000", or "Steel, 6000".
[[nodiscard]] std::string stock_name(const BarGroup& group);

/// In the order of their first bars.
[[nodiscard]] std::vector<BarGroup> grouped_bars(const Job& job, const Plan& plan);

[[nodiscard]] inline std::int64_t bar_count(const Job& job, const Plan& plan) {
  if (!job.stock.empty()) return sheet_count(plan);
  return (is_schedule(job) ? job.width : plan.value).numerator();
}

/// The capacity, the makespan, or the longest bar that is used.
[[nodiscard]] Measure bar_length(const Job& job, const Plan& plan);

}  // namespace packproof
