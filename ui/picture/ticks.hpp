#pragma once

#include <string>
#include <vector>

namespace packproof::ui {

struct AxisTick {
  double value = 0;
  std::string text;
};

/// The round values in [from, to], in steps of 1, 2 or 5 times a power of ten and at least
/// `least_step` apart. Requires from ≥ 0 and least_step > 0.
[[nodiscard]] std::vector<AxisTick> axis_ticks(double from, double to, double least_step);

}  // namespace packproof::ui
