#pragma once

#include <cstddef>
#include <memory>
#include <optional>

#include "ui/panels/view_state.hpp"
#include "ui/picture/camera.hpp"
#include "ui/picture/piece_layer.hpp"
#include "ui/state/workspace.hpp"

namespace packproof::ui {

/// The packing: it can be zoomed and panned, and a piece can be picked for its details.
class LayoutPanel {
 public:
  /// Fills the current window.
  void draw(const Workspace& workspace, ViewState& view);
  void forget_texture() { pieces_.forget_texture(); }

 private:
  void steer(const ImRect& clip);
  void draw_zoom_buttons(ImVec2 bottom_right);
  void outline(std::size_t piece, ImU32 colour) const;

  Camera camera_;
  PieceLayer pieces_;
  std::shared_ptr<const Result> result_;
  unsigned openings_ = 0;
  std::optional<std::size_t> picked_;
  std::optional<std::size_t> hovered_;
};

}  // namespace packproof::ui
