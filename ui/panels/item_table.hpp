#pragma once

#include <optional>

#include "ui/panels/view_state.hpp"
#include "ui/state/solve/workspace.hpp"

namespace packproof::ui {

/// The editable rows. Only the visible ones cost anything.
/// With a height the rows scroll within it; without, they scroll with the current window.
void draw_item_table(Workspace& workspace, ViewState& view, std::optional<float> height);

}  // namespace packproof::ui
