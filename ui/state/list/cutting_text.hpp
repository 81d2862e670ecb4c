#pragma once

#include <string>
#include <vector>

#include "ui/state/list/solution.hpp"

namespace packproof::ui {

/// A line of the result: what it is about, and its value.
struct CuttingFigure {
  std::string name;
  std::string value;
};

/// What a plan takes of each row of the stock, its cuts and its largest offcut, as far as it has
/// any. Requires a result.
[[nodiscard]] std::vector<CuttingFigure> cutting_figures(const Solution& solution);

/// "Any cuts", "Edge to edge", or "Edge to edge, 2 stages".
[[nodiscard]] std::string cuts_title(bool guillotine, int stages);

}  // namespace packproof::ui
