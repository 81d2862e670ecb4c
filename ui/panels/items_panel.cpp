#include "ui/panels/items_panel.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "core/text/text.hpp"
#include "ui/look/focus.hpp"
#include "ui/look/landmarks.hpp"
#include "ui/look/widgets.hpp"
#include "ui/panels/form_fields.hpp"
#include "ui/panels/item_table.hpp"
#include "ui/state/wording.hpp"

namespace packproof::ui {
namespace {

void draw_problem_choice(Workspace& workspace) {
  Form form = workspace.draft().form;
  if (!begin_choice("problem", wording(form.problem).title, px(136), px(300))) return;
  for (std::size_t index = 0; index < kProblemNames.size(); ++index) {
    const auto problem = static_cast<Problem>(index);
    if (menu_entry(("problem-" + std::string(name_of(problem))).c_str(), wording(problem).title,
                   wording(problem).about, problem == form.problem) &&
        problem != form.problem) {
      form.choose(problem);
      workspace.edit({form});
    }
  }
  end_menu();
}

void draw_container(Workspace& workspace) {
  const Problem problem = workspace.draft().form.problem;
  const bool solid = problem == Problem::kBoxes;
  ImGui::AlignTextToFramePadding();
  label(wording(problem).container);
  ImGui::SameLine();
  form_field(workspace, "strip-width", &Form::width, solid ? "width" : "", px(solid ? 64 : 84));
  if (const Unit unit = workspace.draft().form.unit;
      !solid && unit != Unit::kNone && problem != Problem::kMachines) {
    ImGui::SameLine(0, px(4));
    label(name_of(unit), colours().muted);
  }
  if (!solid) return;
  ImGui::SameLine(0, px(4));
  label("×");
  ImGui::SameLine(0, px(4));
  form_field(workspace, "base-depth", &Form::depth, "depth", px(64));
}

void draw_title(Workspace& workspace) {
  draw_problem_choice(workspace);
  if (const Solution* solution = workspace.shown(); solution != nullptr && !workspace.outdated()) {
    ImGui::SameLine();
    label(counted(solution->scaling().instance().piece_count(), "piece"), colours().muted);
  }
  align_right(2 * ImGui::GetFrameHeight());
  ImGui::BeginDisabled(!workspace.can_undo());
  if (icon_button("undo", Icon::kUndo, "Undo (Ctrl+Z)")) workspace.undo();
  ImGui::EndDisabled();
  ImGui::SameLine(0, 0);
  ImGui::BeginDisabled(!workspace.can_redo());
  if (icon_button("redo", Icon::kRedo, "Redo (Ctrl+Y)")) workspace.redo();
  ImGui::EndDisabled();
}

void draw_rotation(Workspace& workspace) {
  const std::vector<Row>& rows = workspace.draft().rows;
  const auto turning = static_cast<std::size_t>(
      std::count_if(rows.begin(), rows.end(), [](const Row& row) { return row.may_rotate; }));
  const Tick some = turning == rows.size() ? Tick::kOn : Tick::kMixed;
  const Tick tick = turning == 0 ? Tick::kOff : some;
  constexpr std::string_view kLabel = "Allow rotation";
  align_right(px(38) + text_size(kLabel, fonts().body).x);
  if (checkbox("rotate", tick, kLabel) && !rows.empty()) {
    Edit edit{workspace.draft().form, 0, rows.size(), rows};
    for (Row& row : edit.rows) row.may_rotate = tick != Tick::kOn;
    workspace.edit(std::move(edit));
  }
}

void draw_list_buttons(Workspace& workspace, ViewState& view) {
  const Draft& draft = workspace.draft();
  if (button("add", "+ Add item")) {
    Row row;
    row.may_rotate = !draft.rows.empty() && draft.rows.back().may_rotate;
    view.focus_row = draft.rows.size();
    workspace.edit({draft.form, draft.rows.size(), 0, {row}});
  }
  ImGui::SameLine();
  if (button("paste", "Paste")) workspace.host().read_clipboard();
  align_right(button_width("Clear"));
  ImGui::BeginDisabled(draft.rows.empty());
  if (button("clear", "Clear", Emphasis::kQuiet))
    workspace.edit({draft.form, 0, draft.rows.size()});
  ImGui::EndDisabled();
}

void draw_mistake(const Workspace& workspace, ViewState& view) {
  if (!workspace.mistake() || workspace.draft().rows.empty()) return;
  callout(workspace.mistake()->message, colours().error, colours().error_soft);
  landmark("mistake");
  const bool clicked = ImGui::IsItemClicked();
  const bool focused = key_area("mistake", {ImGui::GetItemRectMin(), ImGui::GetItemRectMax()},
                                workspace.mistake()->message, "Enter shows the place");
  if (clicked || (focused && take_key(ImGuiKey_Enter)))
    view.scroll_to_row = workspace.mistake()->row;
}

}  // namespace

void ItemsPanel::draw(Workspace& workspace, ViewState& view, bool low) {
  const float bottom = ImGui::GetCursorPosY() + ImGui::GetContentRegionAvail().y;
  project_.draw(workspace);
  draw_title(workspace);
  draw_container(workspace);
  if (!is_linear(workspace.draft().form.problem)) draw_rotation(workspace);
  if (low) {
    draw_list_buttons(workspace, view);
    draw_mistake(workspace, view);
    return draw_item_table(workspace, view, std::nullopt);
  }
  vertical_space(6);
  draw_item_table(workspace, view,
                  std::max(px(150), bottom - ImGui::GetCursorPosY() - footer_height_));
  const float table_end = ImGui::GetCursorPosY();
  draw_mistake(workspace, view);
  draw_list_buttons(workspace, view);
  if (disclosure("advanced", "Advanced", view.advanced_open)) draw_advanced_fields(workspace);
  footer_height_ = ImGui::GetCursorPosY() - table_end;
}

}  // namespace packproof::ui
