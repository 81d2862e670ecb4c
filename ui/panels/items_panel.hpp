#pragma once

#include "ui/panels/project_line.hpp"
#include "ui/panels/view_state.hpp"
#include "ui/state/solve/workspace.hpp"

namespace packproof::ui {

/// The project's name, the strip's width, the item table and the advanced settings.
class ItemsPanel {
 public:
  /// Fills the current window. In a `low` one, a table that scrolled by itself would cover the
  /// window and hide what is under it. There it comes last, and the advanced settings are left out.
  void draw(Workspace& workspace, ViewState& view, bool low);

 private:
  ProjectLine project_;

  /// Of all that stands under the table, as measured in the last frame. The table takes the rest.
  float footer_height_ = 0;
};

}  // namespace packproof::ui
