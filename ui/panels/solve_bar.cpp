#include "ui/panels/solve_bar.hpp"

#include <array>
#include <string>
#include <utility>

#include "core/text/text.hpp"
#include "ui/look/widgets.hpp"

namespace packproof::ui {
namespace {

struct Limit {
  const char* seconds;
  const char* title;
};

constexpr std::array kLimits = {Limit{"1", "1 s"},     Limit{"3", "3 s"},    Limit{"10", "10 s"},
                                Limit{"30", "30 s"},   Limit{"60", "1 min"}, Limit{"600", "10 min"},
                                Limit{"0", "No limit"}};

void draw_time_choice(Workspace& workspace, float width) {
  Form form = workspace.draft().form;
  const bool by_work = !form.work.empty() && form.work != "0";
  const std::string standard = by_work ? "0" : rounded(kDefaultSeconds, 0);
  const std::string seconds = form.time.empty() ? standard : form.time;
  std::string title = seconds + " s";
  for (const Limit& limit : kLimits) {
    if (seconds == limit.seconds) title = limit.title;
  }
  if (!begin_choice("time", title, width)) return;
  for (const Limit& limit : kLimits) {
    if (menu_entry(("time-" + std::string(limit.seconds)).c_str(), limit.title, {},
                   seconds == limit.seconds)) {
      form.time = limit.seconds;
      workspace.edit({form});
    }
  }
  end_menu();
}

}  // namespace

void solve_or_stop(Workspace& workspace, ViewState& view) {
  if (workspace.search().running()) {
    workspace.stop();
  } else if (const auto& mistake = workspace.mistake()) {
    view.scroll_to_row = mistake->row;
    view.wants_advanced =
        mistake->needs_unit || (mistake->field != nullptr && mistake->field != &Form::width &&
                                mistake->field != &Form::depth);
    view.wants_items = true;
    if (workspace.draft().rows.empty()) workspace.notify("Add at least one item first.", true);
  } else {
    view.wants_layout = true;
    workspace.can_solve() ? workspace.solve() : workspace.restart();
  }
}

void draw_solve_bar(Workspace& workspace, ViewState& view) {
  const Search& search = workspace.search();
  const ImVec2 corner = ImGui::GetWindowPos();
  const float full = ImGui::GetWindowWidth();
  ImDrawList* list = ImGui::GetWindowDrawList();
  list->AddRectFilled(corner, corner + ImVec2(full, px(1)), colours().line);
  list->AddRectFilled(corner, corner + ImVec2(full * static_cast<float>(search.progress()), px(3)),
                      colours().accent);

  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, px(10, 12));
  const bool paused = search.phase() == Search::Phase::kPaused;
  const float choice = px(96);
  const float restart = paused ? button_width("Restart") + px(8) : 0;
  const float width = ImGui::GetContentRegionAvail().x - choice - restart - px(8);
  bool pressed = false;
  if (search.running()) {
    pressed = button("stop", "Stop", Emphasis::kPrimary, width);
  } else if (paused) {
    pressed = button("continue", "Continue", Emphasis::kPrimary, width);
    ImGui::SameLine();
    if (button("restart", "Restart")) workspace.restart();
  } else if (workspace.can_solve() || workspace.mistake()) {
    pressed = button("solve", "Solve", Emphasis::kPrimary, width);
  } else {
    pressed = button("solve", "Solve again", Emphasis::kNormal, width);
  }
  if (pressed) solve_or_stop(workspace, view);
  ImGui::SameLine();
  draw_time_choice(workspace, choice);
  ImGui::PopStyleVar();
}

}  // namespace packproof::ui
