#pragma once

#include "ui/panels/view_state.hpp"
#include "ui/state/solve/workspace.hpp"

namespace packproof::ui {

/// The ways from a result to the saw: printing, cut by cut, and keeping the offcuts. If no saw can
/// follow the layout, it says so, and returns whether the user asks for one that it can.
[[nodiscard]] bool draw_saw_panel(Workspace& workspace, ViewState& view);

/// Solves again with guillotine cuts.
void solve_for_saw(Workspace& workspace);

}  // namespace packproof::ui
