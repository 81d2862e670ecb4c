#pragma once

#include "ui/views/boxes/box_scene.hpp"
#include "ui/views/view_parts.hpp"

namespace packproof::ui {

/// Boxes on their base. Dragging turns them, and the top ones can be hidden to see inside.
void draw_box_view(BoxScene& scene, const Sight& sight, PieceChoice& choice);

}  // namespace packproof::ui
