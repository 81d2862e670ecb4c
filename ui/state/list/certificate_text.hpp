#pragma once

#include <string>

#include "ui/state/list/solution.hpp"

namespace packproof::ui {

/// A bound's certificate worked through in words and figures. Empty if it has none.
[[nodiscard]] std::string certificate_text(const Solution& solution, const Bound& bound);

}  // namespace packproof::ui
