#include "ui/screens/solve_screen.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "ui/look/regions.hpp"
#include "ui/look/widgets.hpp"
#include "ui/panels/form_fields.hpp"
#include "ui/panels/result_panel.hpp"
#include "ui/panels/solve_bar.hpp"

namespace packproof::ui {
namespace {

// In CSS pixels.
constexpr float kWideScreen = 1100;
constexpr float kMediumScreen = 700;
constexpr float kLowScreen = 560;
constexpr float kItemsWidth = 384;
constexpr float kResultWidth = 320;

}  // namespace

void SolveScreen::draw(const ImRect& area) {
  handle_shortcuts();
  if (std::exchange(openings_, workspace_->openings()) != workspace_->openings()) {
    leave_text_field();
    view_.scroll_to_row = workspace_->mistake() ? workspace_->mistake()->row : std::nullopt;
    if (!workspace_->mistake() && !low_) view_.scroll_to_row = 0;
    (workspace_->mistake() ? view_.wants_items : view_.wants_layout) = true;
  }
  if (std::exchange(outside_changes_, workspace_->outside_changes()) !=
      workspace_->outside_changes())
    leave_text_field();
  choose_tab(area);

  if (area.Max.x >= px(kWideScreen) && !low_) {
    draw_wide(area);
  } else if (area.Max.x >= px(kMediumScreen)) {
    draw_medium(area);
  } else {
    draw_narrow(area);
  }
  if (std::exchange(view_.wants_cuts, false)) navigator_->open_cuts();
  if (auto walkthrough = std::exchange(view_.wants_walkthrough, std::nullopt))
    navigator_->open_walkthrough(std::move(*walkthrough));
  if (std::exchange(view_.wants_puzzle, false)) navigator_->open_puzzle();
  if (std::exchange(active_field_, ImGui::GetActiveID()) != ImGui::GetActiveID() &&
      ImGui::GetActiveID() == 0) {
    workspace_->end_typing();
  }
}

void SolveScreen::choose_tab(const ImRect& area) {
  // An on-screen keyboard makes the screen low too. Neither its coming nor its going may move the
  // field that called it.
  const ImVec2 before = std::exchange(size_, area.Max);
  const bool shrunk = size_.x != before.x || size_.y < before.y;
  if (!ImGui::GetIO().WantTextInput) low_ = (low_ || shrunk) && size_.y < px(kLowScreen);
  // Beside the layout, the user keeps whichever tab they chose.
  if (std::exchange(view_.wants_layout, false) && area.Max.x < px(kMediumScreen))
    tab_ = Tab::kLayout;
  if (std::exchange(view_.wants_items, false)) tab_ = Tab::kItems;
  if (std::exchange(view_.wants_advanced, false)) tab_ = Tab::kAdvanced;
  if (tab_ == Tab::kAdvanced && !low_) {
    tab_ = Tab::kItems;
    view_.advanced_open = true;
  }
}

float SolveScreen::tabs_height() const {
  return low_ ? 38 : 46;
}

float SolveScreen::bar_height() const {
  return low_ ? 52 : 66;
}

void SolveScreen::handle_shortcuts() {
  const ImGuiIO& io = ImGui::GetIO();
  if (!io.KeyCtrl) return;
  const bool undo = ImGui::IsKeyPressed(ImGuiKey_Z, false);
  const bool redo = ImGui::IsKeyPressed(ImGuiKey_Y, false) || (undo && io.KeyShift);
  if (undo || redo) {
    leave_text_field();
    redo ? workspace_->redo() : workspace_->undo();
  }
  if (ImGui::IsKeyPressed(ImGuiKey_Enter, false)) solve_or_stop(*workspace_, view_);
}

void SolveScreen::draw_wide(ImRect area) {
  ImRect left = cut_ruled(area, Side::kLeft, kItemsWidth);
  const ImRect right = cut_ruled(area, Side::kRight, kResultWidth);
  const ImRect bar = cut(left, Side::kBottom, bar_height());
  draw_panel(Tab::kItems, left);
  draw_bar(bar);
  draw_panel(Tab::kLayout, area);
  draw_panel(Tab::kResult, right);
}

void SolveScreen::draw_medium(ImRect area) {
  ImRect left = cut_ruled(area, Side::kLeft, kItemsWidth - 20);
  const ImRect bar = cut(left, Side::kBottom, bar_height());
  draw_tabs(cut_ruled(left, Side::kTop, tabs_height()), false);
  draw_panel(tab_ == Tab::kLayout ? Tab::kItems : tab_, left);
  draw_bar(bar);
  draw_summarised_layout(area);
}

void SolveScreen::draw_narrow(ImRect area) {
  const ImRect bar = cut(area, Side::kBottom, bar_height());
  draw_tabs(cut_ruled(area, Side::kTop, tabs_height()), true);
  if (tab_ == Tab::kLayout) {
    draw_summarised_layout(area);
  } else {
    draw_panel(tab_, area);
  }
  draw_bar(bar);
}

void SolveScreen::draw_tabs(const ImRect& area, bool with_layout) {
  struct Entry {
    Tab tab;
    const char* name;
    const char* title;
  };
  constexpr std::array kEntries = {
      Entry{Tab::kItems, "tab-items", "Items"}, Entry{Tab::kLayout, "tab-layout", "Layout"},
      Entry{Tab::kResult, "tab-result", "Result"}, Entry{Tab::kAdvanced, "advanced", "Advanced"}};
  begin_panel("tabs", area.Min, area.GetSize(), colours().panel, px(12, low_ ? 2 : 6));
  const Tab current = !with_layout && tab_ == Tab::kLayout ? Tab::kItems : tab_;
  const float count = 2.F + (with_layout ? 1.F : 0.F) + (low_ ? 1.F : 0.F);
  const float width = std::floor(ImGui::GetContentRegionAvail().x / count);
  for (const Entry& entry : kEntries) {
    if ((entry.tab == Tab::kLayout && !with_layout) || (entry.tab == Tab::kAdvanced && !low_))
      continue;
    const bool chosen = entry.tab == current;
    if (button(entry.name, entry.title, chosen ? Emphasis::kLink : Emphasis::kQuiet, width))
      tab_ = entry.tab;
    if (chosen) {
      ImGui::GetWindowDrawList()->AddRectFilled({ImGui::GetItemRectMin().x, area.Max.y - px(3)},
                                                {ImGui::GetItemRectMax().x, area.Max.y},
                                                colours().accent);
    }
    ImGui::SameLine(0, 0);
  }
  end_panel();
}

void SolveScreen::draw_panel(Tab tab, const ImRect& area) {
  if (tab == Tab::kItems) {
    begin_panel("items", area.Min, area.GetSize(), colours().panel, px(16, 8), true);
    items_.draw(*workspace_, view_, low_);
  } else if (tab == Tab::kAdvanced) {
    begin_panel("advanced-fields", area.Min, area.GetSize(), colours().panel, px(16, 8), true);
    if (const auto& mistake = workspace_->mistake())
      callout(mistake->message, colours().error, colours().error_soft);
    draw_advanced_fields(*workspace_);
  } else if (tab == Tab::kResult) {
    begin_panel("result", area.Min, area.GetSize(), colours().panel, px(20, 8), true);
    draw_result_panel(*workspace_, view_);
  } else {
    begin_panel("layout", area.Min, area.GetSize(), 0, {0, 0});
    layout_.draw(*workspace_, view_);
  }
  end_panel();
}

void SolveScreen::draw_summarised_layout(ImRect area) {
  const ImRect line = cut_ruled(area, Side::kTop, tabs_height());
  begin_panel("summary", line.Min, line.GetSize(), colours().panel, px(16, low_ ? 10 : 14));
  draw_result_line(*workspace_);
  end_panel();
  draw_panel(Tab::kLayout, area);
}

void SolveScreen::draw_bar(const ImRect& area) {
  begin_panel("solve-bar", area.Min, area.GetSize(), colours().panel, px(16, low_ ? 6 : 13));
  draw_solve_bar(*workspace_, view_);
  end_panel();
}

}  // namespace packproof::ui
