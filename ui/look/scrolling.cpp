#include "ui/look/scrolling.hpp"

#include <imgui_internal.h>

#include <cmath>
#include <utility>

#include "ui/look/focus.hpp"
#include "ui/look/theme.hpp"

namespace packproof::ui {
namespace {

// In seconds: how far back a finger's speed is measured, and how slowly a flick dies down.
constexpr float kSpeedWindow = 0.1F;
constexpr float kGlideTime = 0.35F;

struct Flick {
  ImGuiID window = 0;
  float speed = 0;  ///< In pixels a second.
  int frame = 0;    ///< When it last moved.
};

Flick flick;

}  // namespace

void scroll_by_touch() {
  const ImGuiIO& io = ImGui::GetIO();
  const ImGuiWindow* window = ImGui::GetCurrentWindow();
  const bool covered = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup) &&
                       (window->Flags & ImGuiWindowFlags_Popup) == 0;
  if (io.MouseSource != ImGuiMouseSource_TouchScreen || covered || window->ScrollMax.y == 0) return;
  if (ImGui::IsMouseClicked(0)) flick = {};
  if (window->InnerRect.Contains(io.MouseClickedPos[0]) && ImGui::IsMouseDragging(0, px(8))) {
    if (flick.window != window->ID && flick.frame == ImGui::GetFrameCount()) return;
    ImGui::ClearActiveID();
    ImGui::SetScrollY(ImGui::GetScrollY() - io.MouseDelta.y);
    flick = {window->ID,
             flick.speed * std::exp(-io.DeltaTime / kSpeedWindow) + io.MouseDelta.y / kSpeedWindow,
             ImGui::GetFrameCount()};
  } else if (flick.window == window->ID && gliding()) {
    const float fading = std::exp(-io.DeltaTime / kGlideTime);
    ImGui::SetScrollY(ImGui::GetScrollY() - flick.speed * kGlideTime * (1 - fading));
    flick = {window->ID, flick.speed * fading, ImGui::GetFrameCount()};
  }
}

bool gliding() {
  return std::abs(flick.speed) > px(60) && flick.frame >= ImGui::GetFrameCount() - 1;
}

void scroll_by_keys() {
  const ImGuiWindow* window = ImGui::GetCurrentWindow();
  if (window->ScrollMax.y == 0 ||
      !key_area("scrolling", window->InnerRect, "Panel", "the arrows scroll it"))
    return;
  const float page = 0.85F * window->InnerRect.GetHeight();
  const float whole = window->ScrollMax.y;
  float down = 0;
  for (const auto& [key, pixels] : {std::pair(ImGuiKey_DownArrow, px(48)),
                                    {ImGuiKey_UpArrow, -px(48)},
                                    {ImGuiKey_PageDown, page},
                                    {ImGuiKey_PageUp, -page},
                                    {ImGuiKey_End, whole},
                                    {ImGuiKey_Home, -whole}})
    down += take_key(key) ? pixels : 0;
  if (down != 0) ImGui::SetScrollY(ImGui::GetScrollY() + down);
}

void keep_in_view() {
  // The panels take a few frames to find their new sizes.
  constexpr int kSettlingFrames = 3;
  static float height = 0;
  static int resized = 0;
  if (std::exchange(height, ImGui::GetIO().DisplaySize.y) != ImGui::GetIO().DisplaySize.y)
    resized = ImGui::GetFrameCount();
  if (ImGui::GetFrameCount() - resized < kSettlingFrames)
    ImGui::ScrollToItem(ImGuiScrollFlags_KeepVisibleEdgeY);
}

}  // namespace packproof::ui
