#pragma once

#include "ui/panels/view_state.hpp"
#include "ui/state/solve/workspace.hpp"

namespace packproof::ui {

/// Height, bound, gap and waste in words, why the bound holds, and the chart. Fills the window.
void draw_result_panel(Workspace& workspace, ViewState& view);

/// The height and the verdict on one line, for screens with no room for the panel.
void draw_result_line(const Workspace& workspace);

}  // namespace packproof::ui
