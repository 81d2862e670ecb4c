#pragma once

#include <cstddef>
#include <optional>

#include "ui/state/list/solution.hpp"

namespace packproof::ui {

/// Fills the current window with the layout's packing matrices and vectors, and marks the row of
/// one placement. Requires a result.
void draw_matrix_panel(const Solution& solution, std::optional<std::size_t> marked);

}  // namespace packproof::ui
