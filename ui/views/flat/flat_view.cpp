#include "ui/views/flat/flat_view.hpp"

#include <cmath>
#include <string>

#include "core/sheets/drawing.hpp"
#include "ui/look/widgets.hpp"

namespace packproof::ui {
namespace {

constexpr double kZoomStep = 1.5;

/// More are too close to tell apart.
constexpr std::size_t kMostCutsDrawn = 2'000;

/// On a card, since it lies on hatching; and only if there is room for it.
void name_offcut(const Rectangle& offcut, const ImRect& box) {
  if (box.GetWidth() < px(60) || box.GetHeight() < px(24)) return;
  const std::string text = offcut.width.to_exact_string() + " × " + offcut.height.to_exact_string();
  const ImVec2 size = text_size(text, fonts().small);
  if (size.x + px(14) > box.GetWidth()) return;
  const ImVec2 at = ImFloor(box.GetCenter() - size / 2);
  ImGui::GetWindowDrawList()->AddRectFilled(at - px(5, 2), at + size + px(5, 2), colours().panel,
                                            px(4));
  draw_text(at, text, colours().muted, fonts().small);
}

}  // namespace

void FlatView::draw(const Sight& sight, PieceChoice& choice) {
  const Scene scene = arrange(sight);
  pieces_.show(sight.solution, sight.outdated, sight.bound, scene.origins);
  camera_.frame(scene.viewport, scene.extent, pieces_.shortest_side());
  ImRect clip = camera_.viewport();
  clip.Expand(1);
  steer(sight, choice, clip);

  draw_ground(sight, scene, clip);
  ImGui::PushClipRect(clip.Min, clip.Max, true);
  pieces_.draw(sight.solution, camera_, clip);
  draw_sawing(sight, scene, clip);
  if (choice.hovered) outline(*choice.hovered, colours().muted);
  if (choice.picked) outline(*choice.picked, colours().text);
  ImGui::PopClipRect();
  draw_notes(sight, scene, clip);

  const auto tool = draw_tools(sight.area, {{"zoom-out", Icon::kMinus, "Zoom out"},
                                            {"zoom-in", Icon::kPlus, "Zoom in"},
                                            {"zoom-fit", Icon::kFit, "Show the whole layout"}});
  if (tool == 2U) {
    camera_.fit();
  } else if (tool) {
    camera_.zoom(tool == 0U ? 1 / kZoomStep : kZoomStep, camera_.viewport().GetCenter());
  }
}

void FlatView::steer(const Sight& sight, PieceChoice& choice, const ImRect& clip) {
  const ImGuiIO& io = ImGui::GetIO();
  const Gesture gesture = watch_picture(clip, sight, choice);
  if (gesture.over && io.MouseWheel != 0) camera_.zoom(std::pow(1.25, io.MouseWheel), io.MousePos);
  if (gesture.dragging) camera_.pan(io.MouseDelta);
  if (gesture.shift.x != 0 || gesture.shift.y != 0) camera_.pan(gesture.shift);
  if (gesture.dragging && camera_.zoomed()) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeAll);
  choose(choice, sight, gesture,
         gesture.over ? pieces_.piece_at(camera_.to_strip(io.MousePos)) : std::nullopt);
  if (gesture.step != 0) camera_.show(pieces_.middle_of(*choice.picked));
}

ImRect FlatView::on_screen(Point origin, const Rectangle& place) const {
  const Point low{origin.x + place.x.to_double(), origin.y + place.y.to_double()};
  return {camera_.to_screen({low.x, low.y + place.height.to_double()}),
          camera_.to_screen({low.x + place.width.to_double(), low.y})};
}

void FlatView::draw_sawing(const Sight& sight, const Scene& scene, const ImRect& clip) const {
  const Job& job = sight.solution.job();
  const Plan& plan = sight.solution.result()->plan();
  std::vector<ImRect> lines;
  for (std::size_t index = 0; index < plan.sheets.size(); ++index) {
    const Sheet& sheet = plan.sheets[index];
    const ImRect whole = on_screen(scene.origins[index], footprint_of(job, plan, sheet));
    if (!whole.Overlaps(clip) || whole.GetWidth() < px(40)) continue;
    for (const Rectangle& offcut : sheet.sawing.offcuts) {
      ImRect box = on_screen(scene.origins[index], offcut);
      box.ClipWithFull(clip);
      name_offcut(offcut, box);
    }
    for (std::size_t cut = 0;
         job.guillotine && cut < sheet.sawing.cuts.size() && lines.size() <= kMostCutsDrawn;
         ++cut) {
      const ImRect line =
          on_screen(scene.origins[index], line_of(sheet.sawing.cuts[cut], job.kerf));
      if (line.Overlaps(clip)) lines.push_back(line);
    }
  }
  if (lines.size() > kMostCutsDrawn) return;
  const ImU32 ink = sight.outdated ? colours().hatch : colours().muted;
  for (const ImRect& line : lines)
    ImGui::GetWindowDrawList()->AddRectFilled(line.Min, ImMax(line.Max, line.Min + px(1, 1)), ink);
}

void FlatView::outline(std::size_t piece, ImU32 colour) const {
  ImRect box = pieces_.screen_box(piece, camera_);
  box.Expand(-px(0.5F));
  ImGui::GetWindowDrawList()->AddRect(box.Min, box.Max, colour, 0, 0, px(2));
}

}  // namespace packproof::ui
