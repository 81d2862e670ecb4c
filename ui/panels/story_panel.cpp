#include "ui/panels/story_panel.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>

#include "ui/look/focus.hpp"
#include "ui/look/landmarks.hpp"
#include "ui/look/regions.hpp"
#include "ui/look/widgets.hpp"
#include "ui/picture/figure.hpp"

namespace packproof::ui {
namespace {

void draw_scrubber(Player& player, float width) {
  const int last = std::max(1, static_cast<int>(player.story().steps.size()) - 1);
  int place = static_cast<int>(player.place());
  constexpr std::array kHidden = {ImGuiCol_FrameBg, ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive,
                                  ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive};
  for (const ImGuiCol slot : kHidden) ImGui::PushStyleColor(slot, 0U);
  ImGui::SetNextItemWidth(width);
  if (ImGui::SliderInt("##scrub", &place, 0, last, "", ImGuiSliderFlags_NoInput))
    player.seek(place);
  ImGui::PopStyleColor(kHidden.size());
  landmark("scrub");
  note_control("Step " + std::to_string(player.place() + 1), "slider");
  const float middle = (ImGui::GetItemRectMin().y + ImGui::GetItemRectMax().y) / 2;
  const ImVec2 from(ImGui::GetItemRectMin().x + px(8), middle - px(2));
  const ImVec2 to(ImGui::GetItemRectMax().x - px(8), middle + px(2));
  const float x =
      ImLerp(from.x, to.x, static_cast<float>(player.place()) / static_cast<float>(last));
  ImDrawList* list = ImGui::GetWindowDrawList();
  list->AddRectFilled(from, to, colours().line, px(2));
  list->AddRectFilled(from, {x, to.y}, colours().accent, px(2));
  list->AddCircleFilled({x, middle}, px(8), colours().accent);
}

void draw_controls(Player& player) {
  const auto place = static_cast<std::ptrdiff_t>(player.place());
  const bool back = take_key(ImGuiKey_LeftArrow);
  const bool forward = take_key(ImGuiKey_RightArrow);
  if (icon_button("step-back", Icon::kLeft, "Step back (Left)") || back) player.seek(place - 1);
  ImGui::SameLine(0, px(2));
  const char* verb = player.at_end() ? "Replay" : "Play";
  if (button("play", player.playing() ? "Pause" : verb, Emphasis::kPrimary, px(72)))
    player.toggle();
  ImGui::SameLine(0, px(2));
  if (icon_button("step-forward", Icon::kRight, "Step forward (Right)") || forward)
    player.seek(place + 1);
  const std::string total = std::to_string(player.story().steps.size());
  const std::string count = std::to_string(player.place() + 1) + " / " + total;
  const float count_width = text_size(total, fonts().small).x * 2 + px(20);
  ImGui::SameLine(0, px(4));
  draw_scrubber(player, ImGui::GetContentRegionAvail().x - count_width - px(52));
  if (player.step() != nullptr) {
    draw_text({ImGui::GetItemRectMax().x + px(4),
               ImGui::GetItemRectMin().y + (ImGui::GetFrameHeight() - fonts().small->FontSize) / 2},
              count, colours().muted, fonts().small);
  }
  align_right(px(46));
  if (button("speed", std::to_string(player.speed()) + "×", Emphasis::kNormal, px(46)))
    player.shift_speed();
}

}  // namespace

SplitScreen::SplitScreen(ImRect area)
    : narrow(area.GetWidth() < px(760) && area.GetWidth() < 1.3F * area.GetHeight()) {
  ImRect side =
      narrow ? area : cut_ruled(area, Side::kLeft, area.GetWidth() < px(1000) ? 320 : 400);
  title = cut_ruled(side, Side::kTop, 46);
  footer = cut_ruled(side, Side::kBottom, 58);
  picture =
      narrow ? cut_ruled(side, Side::kTop, 0.68F * side.GetHeight() / theme().pixel_ratio) : area;
  words = side;
}

bool draw_split_title(const SplitScreen& split, const char* back_tip, std::string_view title,
                      std::string_view note) {
  begin_panel("split-title", split.title.Min, split.title.GetSize(), colours().panel, px(8, 6));
  const bool back = icon_button("back", Icon::kLeft, back_tip);
  const float middle = split.title.GetCenter().y;
  draw_text({ImGui::GetItemRectMax().x + px(4), middle - fonts().strong->FontSize / 2}, title,
            colours().text, fonts().strong);
  draw_text({split.title.Max.x - px(16) - text_size(note, fonts().small).x,
             middle - fonts().small->FontSize / 2},
            note, colours().muted, fonts().small);
  end_panel();
  return back;
}

void draw_caption(ImRect& area, std::string_view text) {
  const float wrap = std::min(area.GetWidth() - px(32), px(760));
  const ImVec2 size = text_size(text, fonts().body, wrap);
  // Most sentences fit the least height, so the picture above holds still.
  const float height = std::max(size.y, (wrap < px(500) ? 3.F : 2.F) * fonts().body->FontSize);
  const ImRect band = cut(area, Side::kBottom, height / theme().pixel_ratio + 14);
  ImGui::GetWindowDrawList()->AddRectFilled(band.Min, band.Max, colours().panel);
  draw_text(band.GetCenter() - size / 2 + px(0, 2), text, colours().text, fonts().body, wrap);
}

void draw_pictures(std::span<const Panel> panels, const ImRect& area) {
  begin_panel("pictures", area.Min, area.GetSize(), 0, {0, 0});
  const ImVec2 inset = area.GetWidth() < px(500) ? px(12, 8) : px(40, 28);
  if (!panels.empty()) {
    draw_figures(panels, {area.Min + inset, area.Max - inset});
    landmark("pictures", area.Min, area.Max);
  }
  end_panel();
}

void draw_story(Player& player, ImRect area) {
  player.tick();
  const ImRect controls = cut(area, Side::kBottom, 48);
  const float side = std::max(px(8), std::floor((controls.GetWidth() - px(760)) / 2));
  begin_panel("controls", controls.Min, controls.GetSize(), colours().panel, {side, px(5)});
  draw_controls(player);
  end_panel();
  draw_caption(area, player.caption());
  if (player.step() != nullptr) draw_pictures(player.step()->panels, area);
}

void draw_pseudocode(const Player& player) {
  if (player.step() == nullptr) return;
  const float width = ImGui::GetContentRegionAvail().x;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  for (std::size_t index = 0; index < player.story().code.size(); ++index) {
    const std::string_view line = player.story().code[index];
    const std::size_t blanks = line.find_first_not_of(' ');
    const float indent = px(10 + 8 * static_cast<float>(blanks));
    const float wrap = width - indent - px(6);
    ImGui::Dummy({width, text_size(line.substr(blanks), fonts().small, wrap).y + px(8)});
    const bool current = index == player.step()->line;
    ImGui::GetWindowDrawList()->AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                              current ? colours().accent_soft : colours().field);
    draw_text(ImGui::GetItemRectMin() + ImVec2(indent, px(4)), line.substr(blanks),
              current ? colours().accent : colours().text, fonts().small, wrap);
    if (current) landmark("current-line");
  }
  ImGui::PopStyleVar();
  vertical_space(12);
}

}  // namespace packproof::ui
