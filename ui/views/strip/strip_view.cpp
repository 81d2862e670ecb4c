#include "ui/views/strip/strip_view.hpp"

#include <cmath>

#include "ui/look/landmarks.hpp"
#include "ui/look/widgets.hpp"
#include "ui/picture/strip_frame.hpp"

namespace packproof::ui {
namespace {

constexpr double kZoomStep = 1.5;

}  // namespace

void StripView::draw(const Sight& sight, PieceChoice& choice) {
  const Solution& solution = sight.solution;
  const Result& result = *solution.result();
  pieces_.show(solution, sight.outdated, sight.bound);
  const Point extent{solution.job().width.to_double(), result.value().to_double()};
  camera_.frame(
      {sight.area.Min + ImVec2(ruler_width(extent.y) + px(6), px(36)), sight.area.Max - px(24, 80)},
      extent, pieces_.shortest_side());
  ImRect clip = camera_.viewport();
  clip.Expand(1);

  const ImGuiIO& io = ImGui::GetIO();
  const Gesture gesture = watch_picture(clip, sight, choice);
  if (gesture.over && io.MouseWheel != 0) camera_.zoom(std::pow(1.25, io.MouseWheel), io.MousePos);
  if (gesture.dragging) camera_.pan(io.MouseDelta);
  if (gesture.shift.x != 0 || gesture.shift.y != 0) camera_.pan(gesture.shift);
  if (gesture.dragging && camera_.zoomed()) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeAll);
  choose(choice, sight, gesture,
         gesture.over ? pieces_.piece_at(camera_.to_strip(io.MousePos)) : std::nullopt);
  if (gesture.step != 0) {
    const Placement& piece = result.plan().placements[*choice.picked];
    camera_.show({piece.x.to_double() + piece.width.to_double() / 2,
                  piece.y.to_double() + piece.height.to_double() / 2});
  }

  const ImRect strip(camera_.to_screen({0, extent.y}), camera_.to_screen({extent.x, 0}));
  landmark("strip", strip.Min, strip.Max);
  draw_waste(strip, clip);
  ImGui::PushClipRect(clip.Min, clip.Max, true);
  pieces_.draw(solution, camera_, clip);
  if (choice.hovered) outline(*choice.hovered, colours().muted);
  if (choice.picked) outline(*choice.picked, colours().text);
  ImGui::PopClipRect();
  draw_rulers(camera_, strip, clip, extent);
  draw_levels(camera_, strip, clip, result);

  const auto tool = draw_tools(sight.area, {{"zoom-out", Icon::kMinus, "Zoom out"},
                                            {"zoom-in", Icon::kPlus, "Zoom in"},
                                            {"zoom-fit", Icon::kFit, "Show the whole strip"}});
  if (tool == 2U) {
    camera_.fit();
  } else if (tool) {
    camera_.zoom(tool == 0U ? 1 / kZoomStep : kZoomStep, camera_.viewport().GetCenter());
  }
}

void StripView::outline(std::size_t piece, ImU32 colour) const {
  ImRect box = pieces_.screen_box(piece, camera_);
  box.Expand(-px(0.5F));
  ImGui::GetWindowDrawList()->AddRect(box.Min, box.Max, colour, 0, 0, px(2));
}

}  // namespace packproof::ui
