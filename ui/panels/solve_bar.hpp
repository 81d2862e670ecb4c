#pragma once

#include "ui/panels/view_state.hpp"
#include "ui/state/solve/workspace.hpp"

namespace packproof::ui {

/// Solve, Stop or Continue, and the time limit. Fills the width of the current window.
void draw_solve_bar(Workspace& workspace, ViewState& view);

/// What its main button does.
void solve_or_stop(Workspace& workspace, ViewState& view);

}  // namespace packproof::ui
