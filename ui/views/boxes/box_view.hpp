#pragma once

#include "ui/views/boxes/box_scene.hpp"
#include "ui/views/view_parts.hpp"

namespace packproof::ui {

/// Boxes on their base. Dragging turns them, and the top ones can be hidden to see inside.
class BoxView final : public PlanView {
 public:
  void draw(const Sight& sight, PieceChoice& choice) override;
  void reset() override { scene_ = {}; }

 private:
  BoxScene scene_;
};

}  // namespace packproof::ui
