#include "ui/picture/progress_chart.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <cmath>

#include "core/text/text.hpp"
#include "ui/look/landmarks.hpp"
#include "ui/look/widgets.hpp"
#include "ui/picture/ticks.hpp"

namespace packproof::ui {
namespace {

constexpr double kFirstSecond = 0.01;

struct TimeAxes {
  ImRect plot;
  double last_second = 1;
  double low = 0;
  double high = 1;

  [[nodiscard]] float x(double seconds) const {
    const double share = std::log(std::max(seconds, kFirstSecond) / kFirstSecond) /
                         std::log(last_second / kFirstSecond);
    return std::round(plot.Min.x + static_cast<float>(share) * plot.GetWidth());
  }

  [[nodiscard]] float y(double value) const {
    return std::round(plot.Max.y -
                      static_cast<float>((value - low) / (high - low)) * plot.GetHeight());
  }
};

void draw_grid(const TimeAxes& axes, const std::vector<AxisTick>& ticks) {
  ImDrawList* list = ImGui::GetWindowDrawList();
  const ImFont* font = fonts().small;
  const ImRect& plot = axes.plot;
  for (const AxisTick& tick : ticks) {
    const float y = axes.y(tick.value);
    list->AddRectFilled({plot.Min.x, y}, {plot.Max.x, y + 1}, colours().line);
    draw_text({plot.Min.x - px(8) - text_size(tick.text, font).x, y - font->FontSize / 2},
              tick.text, colours().muted, font);
  }
  list->AddRectFilled(plot.GetBL(), {plot.Max.x, plot.Max.y + px(1)}, colours().hatch);
  float free_from = 0;
  for (int power = -2; std::pow(10.0, power) <= axes.last_second * 1.001; ++power) {
    const float x = axes.x(std::pow(10.0, power));
    const std::string text = rounded(std::pow(10.0, power), 2) + " s";
    const float width = text_size(text, font).x;
    const float left = std::min(x - width / 2, plot.Max.x + px(4) - width);
    list->AddRectFilled({x, plot.Max.y}, {x + px(1), plot.Max.y + px(4)}, colours().hatch);
    if (left < free_from) continue;
    draw_text({left, plot.Max.y + px(6)}, text, colours().muted, font);
    free_from = left + width + px(8);
  }
}

void draw_curves(const TimeAxes& axes, const std::vector<Milestone>& history, double seconds) {
  ImDrawList* list = ImGui::GetWindowDrawList();
  const float half = px(1);
  const ImU32 band = (colours().accent & ~IM_COL32_A_MASK) | IM_COL32(0, 0, 0, 28);
  for (std::size_t index = 0; index < history.size(); ++index) {
    const Milestone& point = history[index];
    const bool last = index + 1 == history.size();
    const ImVec2 from(axes.x(point.seconds), axes.y(point.height));
    const ImVec2 to(axes.x(last ? seconds : history[index + 1].seconds),
                    last ? from.y : axes.y(history[index + 1].height));
    list->AddRectFilled(from, {to.x, axes.y(point.lower_bound)}, band);
    list->AddRectFilled(from - ImVec2(half, half), {to.x + half, from.y + half}, colours().accent);
    list->AddRectFilled({to.x - half, from.y}, to + ImVec2(half, half), colours().accent);
  }
  // One dashed line for each stretch of equal bounds, so that the dashes stay even.
  for (auto first = history.begin(); first != history.end();) {
    const auto next = std::find_if(first, history.end(), [&](const Milestone& point) {
      return point.lower_bound != first->lower_bound;
    });
    draw_dashes({first == history.begin() ? axes.plot.Min.x : axes.x(first->seconds),
                 axes.y(first->lower_bound)},
                next == history.end() ? axes.plot.Max.x : axes.x(next->seconds), colours().bound);
    first = next;
  }
  list->AddCircleFilled({axes.x(seconds), axes.y(history.back().height)}, px(4), colours().accent);
}

}  // namespace

void draw_progress_chart(const std::vector<Milestone>& history, double seconds, ImVec2 size) {
  const ImVec2 min = ImGui::GetCursorScreenPos();
  ImGui::Dummy(size);
  landmark("chart");
  seconds = std::max(seconds, history.back().seconds);
  const double highest = history.front().height;
  const double lowest = history.front().lower_bound;
  const double span = highest > lowest ? highest - lowest : (lowest > 0 ? lowest / 10 : 1);
  TimeAxes axes{{min + px(0, 6), min + size - px(6, 24)},
                std::max(1.0, seconds),
                std::max(0.0, lowest - 0.2 * span),
                highest + 0.12 * span};

  // There is no such thing as half a bin.
  const bool whole = std::all_of(history.begin(), history.end(), [](const Milestone& point) {
    return std::floor(point.height) == point.height &&
           std::floor(point.lower_bound) == point.lower_bound;
  });
  const double spacing = (axes.high - axes.low) * px(24) / axes.plot.GetHeight();
  const auto ticks = axis_ticks(axes.low, axes.high, whole ? std::max(1.0, spacing) : spacing);
  float widest = 0;
  for (const AxisTick& tick : ticks)
    widest = std::max(widest, text_size(tick.text, fonts().small).x);
  axes.plot.Min.x += std::max(px(20), widest + px(8));
  draw_grid(axes, ticks);
  draw_curves(axes, history, seconds);
}

}  // namespace packproof::ui
