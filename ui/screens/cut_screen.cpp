#include "ui/screens/cut_screen.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

#include "core/text/text.hpp"
#include "ui/look/landmarks.hpp"
#include "ui/look/regions.hpp"
#include "ui/look/widgets.hpp"

namespace packproof::ui {
namespace {

/// The panel to cut is bright, and parts that are already free have left the picture.
void draw_board(const CutGuide& guide, const ImRect& room) {
  const Board& board = guide.board();
  const auto width = static_cast<float>(board.frame.place.width.to_double());
  const auto height = static_cast<float>(board.frame.place.height.to_double());
  if (room.GetHeight() < px(24)) return;
  ImVec2 scale(room.GetWidth() / width, std::min(room.GetHeight(), px(56)) / height);
  if (!guide.job().problem->has_one_size())
    scale.x = scale.y = std::min(scale.x, room.GetHeight() / height);
  const ImVec2 origin = room.GetCenter() + ImVec2(-width, height) * scale / 2;
  const auto point = [&](Measure x, Measure y) {
    return ImFloor(origin +
                   ImVec2(static_cast<float>(x.to_double()), -static_cast<float>(y.to_double())) *
                       scale);
  };
  const auto on_screen = [&](const Rectangle& place) {
    return ImRect(point(place.x, place.y + place.height), point(place.x + place.width, place.y));
  };
  const CutStep& next = guide.steps()[guide.step()];
  const ImRect whole = on_screen(board.frame.place);
  const ImRect panel = on_screen(next.cut.panel);
  std::vector<bool> gone(board.pieces.size(), guide.finished());
  for (std::size_t step = 0; step < guide.step(); ++step) {
    for (const std::size_t piece : guide.steps()[step].freed) gone[piece] = true;
  }
  ImDrawList* list = ImGui::GetWindowDrawList();
  list->AddRectFilled(whole.Min, whole.Max, colours().field);
  for (std::size_t index = 0; index < board.pieces.size(); ++index) {
    const ImRect piece = on_screen(board.pieces[index].place);
    const bool bright = !gone[index] && panel.Contains(piece);
    const ImU32 colour = row_colour(board.pieces[index].item);
    if (!gone[index])
      list->AddRectFilled(piece.Min, piece.Max,
                          bright ? colour : blend(colour, colours().panel, 0.7F));
    list->AddRect(piece.Min, piece.Max, bright ? kInk : colours().hatch);
    const std::string name = numbered(guide.job(), board.pieces[index].item, false);
    const ImVec2 size = text_size(name, fonts().small);
    if (size.x < piece.GetWidth() && size.y < piece.GetHeight())
      draw_text(ImFloor(piece.GetCenter() - size / 2), name, bright ? kInk : colours().muted,
                fonts().small);
  }
  landmark("cut-picture", whole.Min, whole.Max);
  if (guide.finished()) return;
  list->AddRect(panel.Min, panel.Max, colours().text, 0, 0, px(2));
  const ImRect line = on_screen(next.cut.panel.between(next.cut.axis, next.cut.at, next.cut.at));
  const ImVec2 reach = next.cut.axis == Axis::kAcross ? px(2, 10) : px(10, 2);
  list->AddRectFilled(line.Min - reach, line.Max + reach, colours().error);
}

void draw_instruction(Navigator& navigator) {
  const CutGuide& guide = navigator.cuts;
  ImGui::AlignTextToFramePadding();
  label(guide.progress_text(), 0, fonts().title);
  align_right(button_width("Close"));
  if (button("close-cuts", "Close", Emphasis::kQuiet)) navigator.go(Place::kSolve);
  if (guide.finished())
    return paragraph("Close this to put the offcuts into your stock.", colours().muted);
  paragraph(guide.board_text(), colours().muted);
  label(guide.steps()[guide.step()].fence.to_exact_string(), 0, fonts().figure);
  vertical_space(-6);
  paragraph(guide.instruction(), 0, fonts().strong);
  paragraph(guide.freed_text());
}

void draw_buttons(CutGuide& guide) {
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const float width = ImGui::GetContentRegionAvail().x;
  const float share = static_cast<float>(guide.done()) / static_cast<float>(guide.total());
  ImGui::GetWindowDrawList()->AddRectFilled(at, at + ImVec2(width, px(4)), colours().line);
  ImGui::GetWindowDrawList()->AddRectFilled(at, at + ImVec2(width * share, px(4)),
                                            colours().accent);
  vertical_space(4);
  label(grouped(guide.done()) + " of " + counted(guide.total(), "cut") + " done", colours().muted,
        fonts().small);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, px(12, 18));
  ImGui::BeginDisabled(guide.done() == 0);
  const bool back = button("previous-cut", "Back", Emphasis::kNormal, std::floor(width / 3));
  ImGui::EndDisabled();
  ImGui::SameLine();
  const float rest = ImGui::GetContentRegionAvail().x;
  if (guide.finished()) {
    if (button("restart-cuts", "Start again", Emphasis::kNormal, rest)) guide.go_to(0);
  } else if (button("next-cut", "Done, next cut", Emphasis::kPrimary, rest)) {
    guide.go_to(guide.done() + 1);
  }
  ImGui::PopStyleVar();
  if (back) guide.go_to(guide.done() - 1);
}

}  // namespace

void draw_cut_screen(Navigator& navigator, ImRect area) {
  const bool wide = area.GetWidth() > px(640) && area.GetWidth() > area.GetHeight();
  ImRect side = wide ? cut_ruled(area, Side::kLeft, 380) : area;
  const ImRect bar = cut(side, Side::kBottom, 116);
  begin_panel("cut-words", side.Min, side.GetSize(), colours().panel, px(16, 8), true);
  draw_instruction(navigator);
  // The picture stays where it is, however many lines the words take.
  const float top = std::max(ImGui::GetCursorScreenPos().y + px(8), side.Min.y + px(220));
  if (!wide) draw_board(navigator.cuts, {{side.Min.x + px(24), top}, side.Max - px(24, 14)});
  end_panel();
  begin_panel("cut-buttons", bar.Min, bar.GetSize(), colours().panel, px(16, 6));
  draw_buttons(navigator.cuts);
  end_panel();
  if (!wide) return;
  begin_panel("cut-board", area.Min, area.GetSize(), colours().panel, {0, 0});
  draw_board(navigator.cuts, {area.Min + px(32, 32), area.Max - px(32, 32)});
  end_panel();
}

}  // namespace packproof::ui
