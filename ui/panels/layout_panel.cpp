#include "ui/panels/layout_panel.hpp"

#include <cmath>
#include <string>
#include <utility>

#include "ui/look/landmarks.hpp"
#include "ui/look/regions.hpp"
#include "ui/look/widgets.hpp"
#include "ui/panels/bound_list.hpp"
#include "ui/panels/matrix_panel.hpp"
#include "ui/panels/slices_panel.hpp"
#include "ui/state/list/piece_text.hpp"

namespace packproof::ui {
namespace {

/// In CSS pixels.
constexpr float kRoomForTwo = 680;

void draw_centred_note(const ImRect& area, std::string_view text, bool on_card) {
  const float wrap = area.GetWidth() - px(64);
  const ImVec2 size = text_size(text, fonts().strong, wrap);
  const ImVec2 at = area.GetCenter() - size / 2;
  if (on_card) {
    ImGui::GetWindowDrawList()->AddRectFilled(at - px(16, 12), at + size + px(16, 12),
                                              colours().text, px(8));
  }
  draw_text(at, text, on_card ? colours().panel : colours().muted, fonts().strong, wrap);
}

std::string_view empty_note(const Workspace& workspace) {
  if (workspace.search().running()) return "Packing…";
  if (workspace.draft().rows.empty()) return "Add items, paste a list, or drop a file here.";
  return workspace.mistake() ? "Correct the list, then press Solve."
                             : "Press Solve to pack the items.";
}

bool draw_switch_half(const char* name, std::string_view title, bool on, float width) {
  const ImVec2 min = ImGui::GetCursorScreenPos();
  ImGui::GetWindowDrawList()->AddRectFilled(min, min + ImVec2(width, ImGui::GetFrameHeight()),
                                            on ? colours().accent_soft : colours().panel, px(6));
  return button(name, title, on ? Emphasis::kLink : Emphasis::kQuiet, width);
}

/// Two lines in the footer: which item a piece is, and where it lies.
void draw_details(const Solution& solution, std::size_t index, const ImRect& area) {
  const PieceText piece(solution, index);
  ImDrawList* list = ImGui::GetWindowDrawList();
  list->PushClipRect(area.Min, area.Max, true);
  list->AddRectFilled(area.Min + px(0, 2), area.Min + px(6, 32), row_colour(piece.row), px(3));
  draw_text(area.Min + px(14, 0), piece.name, colours().text, fonts().body);
  draw_text(area.Min + px(14, 18), piece.size + ", " + piece.place, colours().muted, fonts().small);
  list->PopClipRect();
  landmark("piece-details", area.Min, area.Max);
}

}  // namespace

void LayoutPanel::draw(const Workspace& workspace, ViewState& view) {
  ImRect area(ImGui::GetWindowPos(), ImGui::GetWindowPos() + ImGui::GetWindowSize());
  const Solution* solution = workspace.shown();
  if (solution == nullptr || !solution->result()) {
    draw_centred_note(area, empty_note(workspace), false);
    return;
  }
  const bool moved =
      !result_ || (result_ != solution->result() && result_->plan() != solution->result()->plan());
  if (moved) choice_ = {};
  result_ = solution->result();
  if (std::exchange(openings_, workspace.openings()) != workspace.openings()) views_.reset();
  if (!draw_companion(*solution, area)) return;

  const Sight sight{*solution, area, workspace.outdated(),
                    view.explain_bound ? &explained_bound(*solution, view) : nullptr};
  views_.of(solution->problem()).draw(sight, choice_);
  view.selected_row.reset();
  if (choice_.picked && !workspace.outdated()) {
    view.selected_row = solution->row_of(result_->plan().placements[*choice_.picked].item);
    if (choice_.just_picked) view.scroll_to_row = view.selected_row;
  }
  if (workspace.outdated() && !workspace.search().running()) {
    draw_centred_note(
        area, workspace.mistake() ? empty_note(workspace) : "The list has changed. Press Solve.",
        true);
  }
  draw_footer(*solution, area);
}

bool LayoutPanel::draw_companion(const Solution& solution, ImRect& area) {
  const bool matrices = solution.settings().method == "matrix" && !solution.problem().cutting.rolls;
  if (!matrices && solution.findings().slicing.empty()) return true;
  ImRect room = area;
  const bool beside = area.GetWidth() >= px(kRoomForTwo);
  if (beside) {
    room.Min.x = area.Max.x = std::floor(area.GetCenter().x);
  } else {
    const float width = std::floor((area.GetWidth() - px(40)) / 2);
    ImGui::SetCursorScreenPos(area.Min + px(16, 8));
    if (draw_switch_half("show-layout", "Layout", !companion_in_front_, width))
      companion_in_front_ = false;
    ImGui::SameLine(0, px(8));
    if (draw_switch_half("show-companion", matrices ? "Matrices" : "Slices", companion_in_front_,
                         width))
      companion_in_front_ = true;
    room.Min.y = area.Min.y = ImGui::GetItemRectMax().y + px(4);
    if (!companion_in_front_) return true;
  }
  begin_panel("companion", room.Min, room.GetSize(), 0, px(16, 14), matrices);
  matrices ? draw_matrix_panel(solution, choice_.shown()) : draw_slices_panel(solution);
  end_panel();
  return beside;
}

void LayoutPanel::draw_footer(const Solution& solution, const ImRect& area) const {
  const ImRect footer({area.Min.x + px(16), area.Max.y - px(46)}, area.Max - px(132, 8));
  if (const auto piece = choice_.shown()) return draw_details(solution, *piece, footer);
  draw_text(footer.Min + px(0, 2), solution.job().problem->words.hint, colours().muted,
            fonts().small);
}

}  // namespace packproof::ui
