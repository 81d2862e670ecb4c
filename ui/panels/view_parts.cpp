#include "ui/panels/view_parts.hpp"

#include "ui/look/widgets.hpp"

namespace packproof::ui {

Gesture watch_pointer(const ImRect& area) {
  ImGui::SetCursorScreenPos(area.Min);
  ImGui::InvisibleButton("layout", ImMax(area.GetSize(), ImVec2(1, 1)));
  const bool moved = ImGui::GetIO().MouseDragMaxDistanceSqr[0] > px(4) * px(4);
  return {ImGui::IsItemHovered() && ImGui::IsMousePosValid(), ImGui::IsItemActive() && moved,
          ImGui::IsItemDeactivated() && !moved};
}

void choose(PieceChoice& choice, Gesture gesture, std::optional<std::size_t> under) {
  choice.hovered = gesture.over && !gesture.dragging ? under : std::nullopt;
  choice.just_picked = gesture.clicked;
  if (gesture.clicked)
    choice.picked = choice.hovered == choice.picked ? std::nullopt : choice.hovered;
}

std::optional<std::size_t> draw_tools(const ImRect& area, std::initializer_list<Tool> tools) {
  const float side = ImGui::GetFrameHeight();
  const ImVec2 max = area.Max - px(16, 12);
  const ImVec2 min = max - ImVec2(static_cast<float>(tools.size()) * side, side);
  ImDrawList* list = ImGui::GetWindowDrawList();
  list->AddRectFilled(min, max, colours().panel, px(6));
  list->AddRect(min, max, colours().line, px(6));
  ImGui::SetCursorScreenPos(min);
  std::optional<std::size_t> pressed;
  for (const Tool& tool : tools) {
    if (&tool != tools.begin()) ImGui::SameLine(0, 0);
    if (icon_button(tool.name, tool.icon, tool.tip))
      pressed = static_cast<std::size_t>(&tool - tools.begin());
  }
  return pressed;
}

}  // namespace packproof::ui
