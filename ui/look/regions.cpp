#include "ui/look/regions.hpp"

#include <algorithm>
#include <cmath>

#include "ui/look/scrolling.hpp"
#include "ui/look/theme.hpp"

namespace packproof::ui {

ImRect cut(ImRect& area, Side side, float css_pixels) {
  ImRect band = area;
  const float size = px(css_pixels);
  if (side == Side::kLeft) band.Max.x = area.Min.x += size;
  if (side == Side::kRight) band.Min.x = area.Max.x -= size;
  if (side == Side::kTop) band.Max.y = area.Min.y += size;
  if (side == Side::kBottom) band.Min.y = area.Max.y -= size;
  return band;
}

ImRect cut_ruled(ImRect& area, Side side, float css_pixels) {
  const ImRect band = cut(area, side, css_pixels);
  const ImRect rule = cut(area, side, 1);
  ImGui::GetWindowDrawList()->AddRectFilled(rule.Min, rule.Max, colours().line);
  return band;
}

void begin_panel(const char* name, ImVec2 min, ImVec2 size, ImU32 background, ImVec2 padding,
                 bool scrolls) {
  ImGui::SetCursorScreenPos(min);
  ImGui::PushStyleColor(ImGuiCol_ChildBg, background);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, padding);
  const ImGuiWindowFlags fixed = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;
  ImGui::BeginChild(name, ImMax(size, {1, 1}), ImGuiChildFlags_AlwaysUseWindowPadding,
                    ImGuiWindowFlags_NavFlattened | (scrolls ? 0 : fixed));
  ImGui::PopStyleVar();
  ImGui::PopStyleColor();
  join_tab_order();
  // ImGui clips at half the padding; this leaves all of it for scroll bars and focus rings.
  const ImRect inside = ImGui::GetCurrentWindow()->InnerRect;
  ImGui::PushClipRect(inside.Min, inside.Max, false);
  if (scrolls) scroll_by_keys();
}

void end_panel() {
  if ((ImGui::GetCurrentWindow()->Flags & ImGuiWindowFlags_NoScrollbar) == 0) scroll_by_touch();
  ImGui::PopFocusScope();
  ImGui::PopClipRect();
  ImGui::EndChild();
}

void join_tab_order() {
  ImGui::PushFocusScope(ImGui::GetCurrentWindow()->RootWindow->ID);
}

void begin_page(const char* name, const ImRect& area, ImU32 background) {
  const float side = std::max(px(16), std::floor((area.GetWidth() - px(1080)) / 2));
  begin_panel(name, area.Min, area.GetSize(), background, {side, px(20)}, true);
}

void flow(float width) {
  const float end = ImGui::GetWindowPos().x + ImGui::GetContentRegionMax().x;
  if (ImGui::GetItemRectMax().x + px(6) + width <= end) ImGui::SameLine(0, px(6));
}

}  // namespace packproof::ui
