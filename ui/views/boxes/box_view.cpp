#include "ui/views/boxes/box_view.hpp"

#include "ui/look/landmarks.hpp"
#include "ui/look/widgets.hpp"

namespace packproof::ui {

void BoxView::draw(const Sight& sight, PieceChoice& choice) {
  const ImRect viewport(sight.area.Min + px(44, 24), sight.area.Max - px(44, 76));
  const ImGuiIO& io = ImGui::GetIO();
  const Gesture gesture = watch_picture(viewport, sight, choice);
  landmark("boxes");
  const ImVec2 drag = gesture.dragging ? io.MouseDelta : gesture.shift;
  if (drag.x != 0 || drag.y != 0) scene_.turn(-drag.x / px(120), drag.y / px(160));
  if (gesture.dragging) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeAll);
  const auto tool = draw_tools(sight.area, {{"turn", Icon::kRedo, "Turn"},
                                            {"peel", Icon::kMinus, "Hide the top boxes"},
                                            {"unpeel", Icon::kPlus, "Show more boxes"}});
  if (tool == 0U) {
    scene_.turn(IM_PI / 2, 0);
  } else if (tool) {
    scene_.peel(tool == 1U ? 1 : -1);
  }
  scene_.show(sight.solution, viewport);
  choose(choice, sight, gesture, gesture.over ? scene_.box_at(io.MousePos) : std::nullopt);
  scene_.draw(sight.solution, sight.outdated, sight.bound, choice.shown());
}

}  // namespace packproof::ui
