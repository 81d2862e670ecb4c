#include "ui/views/view_parts.hpp"

#include <string>

#include "ui/look/focus.hpp"
#include "ui/look/widgets.hpp"
#include "ui/state/list/cycle.hpp"
#include "ui/state/list/piece_text.hpp"

namespace packproof::ui {
namespace {

constexpr std::string_view kKeys = "the arrows pick a piece";

std::string words_for(const Sight& sight, const PieceChoice& choice) {
  if (!choice.picked) return "Layout";
  const PieceText piece(sight.solution, *choice.picked);
  return piece.name + ", " + piece.size + ", " + piece.place;
}

Gesture read_keys(bool focused) {
  Gesture gesture;
  const ImVec2 arrows = focused ? take_arrows() : ImVec2();
  if (ImGui::GetIO().KeyShift) {
    gesture.shift = arrows * px(-48, 48);
  } else {
    gesture.step = static_cast<int>(arrows.x - arrows.y);
  }
  return gesture;
}

}  // namespace

Gesture watch_picture(const ImRect& area, const Sight& sight, const PieceChoice& choice) {
  ImGui::SetCursorScreenPos(area.Min);
  ImGui::InvisibleButton("layout", ImMax(area.GetSize(), ImVec2(1, 1)));
  Gesture gesture = read_keys(takes_keys(words_for(sight, choice), kKeys));
  const bool moved = ImGui::GetIO().MouseDragMaxDistanceSqr[0] > px(4) * px(4);
  gesture.over = ImGui::IsItemHovered(ImGuiHoveredFlags_NoNavOverride) && ImGui::IsMousePosValid();
  gesture.dragging = ImGui::IsItemActive() && moved;
  gesture.clicked = ImGui::IsItemDeactivated() && ImGui::IsMouseReleased(0) && !moved;
  return gesture;
}

Gesture watch_keys(const ImRect& area, const Sight& sight, const PieceChoice& choice) {
  return read_keys(key_area("layout", area, words_for(sight, choice), kKeys));
}

void choose(PieceChoice& choice, const Sight& sight, Gesture gesture,
            std::optional<std::size_t> under) {
  const bool by_pointer =
      gesture.over && !gesture.dragging && !ImGui::GetCurrentContext()->NavDisableMouseHover;
  choice.hovered = by_pointer ? under : std::nullopt;
  choice.just_picked = gesture.clicked || gesture.step != 0;
  if (gesture.clicked)
    choice.picked = choice.hovered == choice.picked ? std::nullopt : choice.hovered;
  if (gesture.step == 0) return;
  const std::size_t count = sight.solution.result()->plan().placements.size();
  choice.picked = cycled(choice.picked, count, gesture.step < 0);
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
