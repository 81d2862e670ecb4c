#pragma once

#include "ui/panels/view_state.hpp"
#include "ui/state/list/solution.hpp"

namespace packproof::ui {

/// The bound that the user picked from the list, or else the strongest.
[[nodiscard]] const Bound& explained_bound(const Solution& solution, const ViewState& view);

/// "Why not below…?": the reason for a bound, and every bound to pick from.
/// Requires a solution with a result.
void draw_bound_list(const Solution& solution, ViewState& view);

}  // namespace packproof::ui
