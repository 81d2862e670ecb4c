#include "ui/look/focus.hpp"

#include "ui/look/theme.hpp"

namespace packproof::ui {
namespace {

struct Controls {
  ImGuiID first = 0;
  ImGuiID last = 0;
  std::string focused;
};

Controls controls;

bool in_menu() {
  return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

bool ring_if_focused(ImRect ring, std::string_view words, std::string_view keys) {
  note_control(words, keys);
  if (!ImGui::IsItemFocused() || in_menu()) return false;
  ring.Expand(-px(1));
  if (ImGui::GetIO().NavVisible)
    ImGui::GetForegroundDrawList()->AddRect(ring.Min, ring.Max, colours().accent, px(4), 0, px(2));
  return true;
}

}  // namespace

void clear_controls() {
  controls = {};
}

void note_control(std::string_view words, std::string_view kind) {
  const ImGuiContext& context = *ImGui::GetCurrentContext();
  if ((ImGui::GetItemFlags() & ImGuiItemFlags_Disabled) != 0 || context.NavWindow == nullptr ||
      context.CurrentWindow->RootWindow != context.NavWindow->RootWindow)
    return;
  controls.last = ImGui::GetItemID();
  if (controls.first == 0) controls.first = controls.last;
  if (ImGui::IsItemFocused() && (context.IO.NavVisible || ImGui::IsItemActive()))
    controls.focused = std::string(words).append(", ").append(kind);
}

std::string focused_control() {
  return controls.focused;
}

bool tab_out(bool backward) {
  ImGuiContext& context = *ImGui::GetCurrentContext();
  const ImGuiID end = backward ? controls.first : controls.last;
  if (in_menu() || controls.focused.empty() || context.NavId != end) return false;
  ImGui::ClearActiveID();
  context.NavId = 0;
  context.NavDisableHighlight = true;
  return true;
}

bool takes_keys(std::string_view words, std::string_view keys) {
  return ring_if_focused(ImGui::GetCurrentWindow()->InnerRect, words, keys);
}

bool key_area(const char* name, const ImRect& area, std::string_view words, std::string_view keys) {
  ImGui::ItemAdd(area, ImGui::GetID(name), nullptr, ImGuiItemFlags_NoNavDefaultFocus);
  return ring_if_focused(area, words, keys);
}

bool take_key(ImGuiKey key) {
  if (in_menu()) return false;
  ImGui::SetKeyOwner(key, ImGui::GetID("keys"));
  return ImGui::IsKeyPressed(key);
}

ImVec2 take_arrows() {
  const auto step = [](ImGuiKey less, ImGuiKey more) {
    return (take_key(more) ? 1.F : 0.F) - (take_key(less) ? 1.F : 0.F);
  };
  return {step(ImGuiKey_LeftArrow, ImGuiKey_RightArrow),
          step(ImGuiKey_DownArrow, ImGuiKey_UpArrow)};
}

}  // namespace packproof::ui
