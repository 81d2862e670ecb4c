#pragma once

#include <memory>

#include "ui/panels/view_state.hpp"
#include "ui/state/solve/workspace.hpp"
#include "ui/views/view_table.hpp"

namespace packproof::ui {

/// The packing, in the view that suits its problem, with the details of a piece below it. The
/// matrices or slices of an exact method stand beside it, or on a narrow screen behind a switch.
class LayoutPanel {
 public:
  /// Fills the current window.
  void draw(const Workspace& workspace, ViewState& view);
  void forget_texture() { views_.forget_textures(); }

 private:
  /// Takes its room from `area`. Returns whether any is left for the packing.
  bool draw_companion(const Solution& solution, ImRect& area);
  void draw_footer(const Solution& solution, const ImRect& area) const;

  PlanViews views_;
  PieceChoice choice_;
  std::shared_ptr<const Result> result_;
  unsigned openings_ = 0;
  bool companion_in_front_ = false;
};

}  // namespace packproof::ui
