#include "ui/views/bins/bar_view.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "core/model/input_error.hpp"
#include "core/text/text.hpp"
#include "ui/look/landmarks.hpp"
#include "ui/look/regions.hpp"
#include "ui/look/widgets.hpp"
#include "ui/picture/strip_frame.hpp"
#include "ui/picture/ticks.hpp"

namespace packproof::ui {
namespace {

/// Where the bars lie across the screen.
struct Track {
  float left = 0;
  float right = 0;
  double length = 1;

  [[nodiscard]] float x(double place) const {
    return std::round(left + (right - left) * static_cast<float>(place / length));
  }
};

/// Returns the placement under the pointer.
std::optional<std::size_t> draw_bar(const Sight& sight, const BarGroup& group, const Track& track,
                                    const ImRect& bar, const PieceChoice& choice,
                                    Captions& captions) {
  ImDrawList* list = ImGui::GetWindowDrawList();
  draw_waste(bar, bar);
  std::optional<std::size_t> under;
  float painted = track.left - 1;
  for (const BarPiece& piece : group.pieces) {
    const ImRect box(track.x(piece.start.to_double()), bar.Min.y,
                     track.x(piece.start.to_double() + piece.size.to_double()), bar.Max.y);
    if (box.Max.x <= painted) continue;  // Thinner than a pixel.
    painted = box.Max.x;
    const bool lit = sight.solution.is_lit(piece.item, sight.bound) && !sight.outdated;
    const ImU32 own = row_colour(sight.solution.row_of(piece.item));
    const ImU32 fill = lit ? own : blend(own, colours().hover, 0.9F);
    list->AddRectFilled(box.Min, box.Max, fill);
    if (box.GetWidth() >= 4) list->AddRect(box.Min, box.Max, blend(fill, kInk, 0.42F));
    captions.add(piece.item, box, lit ? kInk : colours().muted);
    if (choice.shown() == piece.placement)
      list->AddRect(box.Min, box.Max, colours().text, 0, 0, px(2));
    if (box.Contains(ImGui::GetIO().MousePos)) under = piece.placement;
  }
  return under;
}

void write_beside(const BarGroup& group, const ImRect& bar, const Track& track, bool with_length) {
  const std::string count =
      (with_length ? group.length.to_exact_string() + " × " : "× ") + grouped(group.count);
  const ImFont* font = group.count > 1 ? fonts().strong : fonts().body;
  const std::string material = shortened(printable(group.material), fonts().tiny,
                                         track.left - ImGui::GetWindowPos().x - px(14));
  const float top =
      bar.GetCenter().y - (font->FontSize + (material.empty() ? 0 : fonts().tiny->FontSize)) / 2;
  draw_text({bar.Min.x - px(10) - text_size(material, fonts().tiny).x, top + font->FontSize},
            material, colours().muted, fonts().tiny);
  draw_text({bar.Min.x - px(10) - text_size(count, font).x, top}, count,
            group.count > 1 ? colours().text : colours().muted, font);
  draw_text({track.right + px(8), bar.GetCenter().y - fonts().small->FontSize / 2},
            group.left.to_exact_string(), colours().muted, fonts().small);
}

void draw_ruler(const Track& track, float y, const char* left_over) {
  const ImFont* font = fonts().small;
  const double spacing =
      (ruler_width(track.length) + px(16)) * track.length / (track.right - track.left);
  for (const AxisTick& tick : axis_ticks(0, track.length, spacing)) {
    const float x = track.x(tick.value);
    const float width = text_size(tick.text, font).x;
    ImGui::GetWindowDrawList()->AddRectFilled({x, y - px(5)}, {x + px(1), y}, colours().hatch);
    draw_text({std::min(x - width / 2, track.right - width), y - px(7) - font->FontSize}, tick.text,
              colours().muted, font);
  }
  draw_text({track.right + px(8), y - px(7) - font->FontSize}, left_over, colours().muted, font);
}

void draw_bound(float x, float top, float bottom) {
  for (int dash = 0; top + px(9) * static_cast<float>(dash) < bottom; ++dash) {
    const float y = top + px(9) * static_cast<float>(dash);
    ImGui::GetWindowDrawList()->AddRectFilled(
        {x - px(1), y}, {x + px(1), std::min(bottom, y + px(5))}, colours().bound);
  }
}

}  // namespace

void BarView::draw(const Sight& sight, PieceChoice& choice) {
  const Job& job = sight.solution.job();
  const Result& result = *sight.solution.result();
  if (std::exchange(result_, sight.solution.result()) != sight.solution.result())
    groups_ = grouped_bars(job, result.plan());
  const bool machines = is_schedule(job);
  const Measure length = bar_length(job, result.plan());
  const std::string most = (job.stock.empty() ? "× " : length.to_exact_string() + " × ") +
                           grouped(bar_count(job, result.plan()));
  const ImRect room(sight.area.Min + px(0, 44), sight.area.Max - px(0, 56));
  const Track track{
      room.Min.x + px(24) + text_size(most, fonts().strong).x,
      room.Max.x - px(34) - std::max(px(20), text_size(length.to_exact_string(), fonts().small).x),
      length.to_double()};
  draw_ruler(track, room.Min.y - px(2), bar_words(job).spare);

  const auto count = static_cast<float>(groups_.size());
  const float pitch = std::clamp(std::floor((room.GetHeight() - px(4)) / count),
                                 px(job.stock.empty() ? 26 : 36), px(52));
  Gesture gesture = watch_keys(room, sight, choice);
  begin_panel("bars", room.Min, room.GetSize(), 0, {0, 0}, true);
  const ImVec2 top = ImGui::GetCursorScreenPos() + px(0, 2);
  ImGui::Dummy({1, count * pitch});
  const ImRect shown(track.left, room.Min.y, track.right,
                     std::min(room.Max.y, top.y + count * pitch));
  landmark("bars", shown.Min, shown.Max);
  std::optional<std::size_t> under;
  captions_.show(sight.solution);
  for (auto index = static_cast<std::size_t>(std::max(0.F, (room.Min.y - top.y) / pitch));
       index < groups_.size(); ++index) {
    const float y = top.y + static_cast<float>(index) * pitch;
    if (y > room.Max.y) break;
    const ImRect bar(track.left, y, track.x(groups_[index].length.to_double()),
                     y + pitch - std::round(pitch / 5));
    if (const auto piece = draw_bar(sight, groups_[index], track, bar, choice, captions_))
      under = piece;
    write_beside(groups_[index], bar, track, !job.stock.empty());
  }
  captions_.draw();
  if (machines && !result.optimal())
    draw_bound(track.x(result.lower_bound().to_double()), shown.Min.y, shown.Max.y);
  // No button lies over the bars, so that a finger can scroll them.
  gesture.over = ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem);
  const bool still = ImGui::GetIO().MouseDragMaxDistanceSqr[0] <= px(4) * px(4);
  gesture.clicked = gesture.over && still && ImGui::IsMouseReleased(0);
  choose(choice, sight, gesture, under);
  end_panel();
}

}  // namespace packproof::ui
