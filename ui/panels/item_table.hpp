#pragma once

#include "ui/panels/view_state.hpp"
#include "ui/state/workspace.hpp"

namespace packproof::ui {

/// The editable rows, scrolling within this height. Only the visible ones cost anything.
void draw_item_table(Workspace& workspace, ViewState& view, float height);

}  // namespace packproof::ui
