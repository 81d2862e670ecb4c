#pragma once

#include "core/model/result.hpp"
#include "ui/picture/camera.hpp"

namespace packproof::ui {

// What is drawn around the pieces. `strip` is the used part of the strip on screen, and `clip` the
// part of the screen that shows it.

/// The hatching that shows through wherever no piece lies.
void draw_waste(const ImRect& strip, const ImRect& clip);

/// Rulers to the left of and below the visible part of the strip.
void draw_rulers(const Camera& camera, const ImRect& strip, const ImRect& clip, Point extent);

/// The room that the left ruler needs for heights up to this.
[[nodiscard]] float ruler_width(double height);

/// The height as a solid line and the lower bound as a dashed one, named in a key above the strip.
void draw_levels(const Camera& camera, const ImRect& strip, const ImRect& clip,
                 const Result& result);

}  // namespace packproof::ui
