#pragma once

#include "ui/state/list/solution.hpp"

namespace packproof::ui {

/// Fills the current window with the sliced solution of `contiguous`. Requires a slicing.
void draw_slices_panel(const Solution& solution);

}  // namespace packproof::ui
