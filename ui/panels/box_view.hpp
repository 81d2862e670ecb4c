#pragma once

#include "ui/panels/view_parts.hpp"
#include "ui/picture/box_scene.hpp"

namespace packproof::ui {

/// Boxes on their base. Dragging turns them, and the top ones can be hidden to see inside.
void draw_box_view(BoxScene& scene, const Sight& sight, PieceChoice& choice);

}  // namespace packproof::ui
