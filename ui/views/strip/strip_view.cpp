#include "ui/views/strip/strip_view.hpp"

#include "ui/look/landmarks.hpp"
#include "ui/look/theme.hpp"
#include "ui/picture/strip_frame.hpp"

namespace packproof::ui {
namespace {

ImRect strip_on_screen(const Camera& camera, Point extent) {
  return {camera.to_screen({0, extent.y}), camera.to_screen({extent.x, 0})};
}

}  // namespace

StripView::Scene StripView::arrange(const Sight& sight) const {
  const Point extent{sight.solution.job().width.to_double(),
                     sight.solution.result()->value().to_double()};
  return {
      {sight.area.Min + ImVec2(ruler_width(extent.y) + px(6), px(36)), sight.area.Max - px(24, 80)},
      extent,
      {Point()}};
}

void StripView::draw_ground(const Sight& /*sight*/, const Scene& scene, const ImRect& clip) const {
  const ImRect strip = strip_on_screen(camera(), scene.extent);
  landmark("strip", strip.Min, strip.Max);
  draw_waste(strip, clip);
}

void StripView::draw_notes(const Sight& sight, const Scene& scene, const ImRect& clip) const {
  const ImRect strip = strip_on_screen(camera(), scene.extent);
  draw_rulers(camera(), strip, clip, scene.extent);
  draw_levels(camera(), strip, clip, *sight.solution.result());
}

}  // namespace packproof::ui
