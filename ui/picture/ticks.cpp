#include "ui/picture/ticks.hpp"

#include <algorithm>
#include <cmath>

#include "core/text/text.hpp"

namespace packproof::ui {

std::vector<AxisTick> axis_ticks(double from, double to, double least_step) {
  constexpr int kMostTicks = 100;
  constexpr double kSlack = 1e-9;
  const int exponent = static_cast<int>(std::floor(std::log10(least_step)));
  double step = std::pow(10.0, exponent);
  for (const double factor : {2.0, 2.5, 2.0}) {
    if (step < least_step * (1 - kSlack)) step *= factor;
  }
  const double first = std::ceil(from / step - kSlack);
  std::vector<AxisTick> ticks;
  for (int index = 0; index < kMostTicks && first + index <= to / step + kSlack; ++index) {
    const double value = std::abs((first + index) * step);
    ticks.push_back({value, rounded(value, std::max(0, -exponent))});
  }
  return ticks;
}

}  // namespace packproof::ui
