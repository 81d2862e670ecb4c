#include "ui/picture/strip_frame.hpp"

#include <algorithm>
#include <string>

#include "core/text/text.hpp"
#include "ui/look/widgets.hpp"
#include "ui/picture/ticks.hpp"

namespace packproof::ui {
namespace {

ImRect visible_part(ImRect strip, const ImRect& clip) {
  strip.ClipWithFull(clip);
  return strip;
}

void draw_solid(ImVec2 from, float to_x, ImU32 colour) {
  ImGui::GetWindowDrawList()->AddRectFilled({from.x, from.y - px(1)}, {to_x, from.y + px(1)},
                                            colour);
}

void draw_key(const ImRect& shown, const ImRect& clip, const Result& result) {
  const ImFont* font = fonts().small;
  const std::string height = "height " + result.value().to_exact_string();
  const std::string bound = (result.optimal() ? "= lower bound " : "lower bound ") +
                            result.lower_bound().to_exact_string();
  const float sample = px(18);
  const float second = sample + px(6) + text_size(height, font).x + px(result.optimal() ? 4 : 16);
  const float bound_text = second + (result.optimal() ? 0 : sample + px(6));
  const float width = bound_text + text_size(bound, font).x;
  const ImVec2 at(std::max(px(8), std::min(shown.Min.x, clip.Max.x - width)), shown.Min.y - px(14));
  const float top = at.y - font->FontSize / 2;
  const ImU32 ink = result.optimal() ? colours().good : colours().accent;
  draw_solid(at, at.x + sample, ink);
  draw_text({at.x + sample + px(6), top}, height, ink, font);
  if (!result.optimal())
    draw_dashes({at.x + second, at.y}, at.x + second + sample, colours().bound);
  draw_text({at.x + bound_text, top}, bound, result.optimal() ? ink : colours().bound, font);
}

}  // namespace

void draw_waste(const ImRect& strip, const ImRect& clip) {
  const ImRect shown = visible_part(strip, clip);
  ImDrawList* list = ImGui::GetWindowDrawList();
  list->AddRectFilled(shown.Min, shown.Max, colours().panel);
  list->PushClipRect(shown.Min, shown.Max, true);
  const float rise = shown.GetHeight();
  const auto lines = static_cast<int>((shown.GetWidth() + rise) / px(6));
  for (int line = 0; line <= lines; ++line) {
    const float x = shown.Min.x + static_cast<float>(line) * px(6);
    list->AddLine({x - rise, shown.Max.y}, {x, shown.Min.y}, colours().hatch, px(0.7F));
  }
  list->PopClipRect();
  list->AddRect(shown.Min - ImVec2(1, 1), shown.Max + ImVec2(1, 1), colours().hatch);
}

float ruler_width(double height) {
  return std::max(px(36), text_size(rounded(height, 0) + "0", fonts().small).x + px(14));
}

void draw_rulers(const Camera& camera, const ImRect& strip, const ImRect& clip, Point extent) {
  const ImRect shown = visible_part(strip, clip);
  const Point low = camera.to_strip(clip.GetBL());
  const Point high = camera.to_strip(clip.GetTR());
  const ImFont* font = fonts().small;
  ImDrawList* list = ImGui::GetWindowDrawList();
  for (const AxisTick& tick :
       axis_ticks(std::max(0.0, low.y), std::min(extent.y, high.y), px(44) / camera.scale())) {
    const float y = camera.to_screen({0, tick.value}).y;
    list->AddRectFilled({shown.Min.x - px(5), y}, {shown.Min.x, y + px(1)}, colours().hatch);
    draw_text({shown.Min.x - px(8) - text_size(tick.text, font).x, y - font->FontSize / 2},
              tick.text, colours().muted, font);
  }
  for (const AxisTick& tick : axis_ticks(std::max(0.0, low.x), std::min(extent.x, high.x),
                                         (ruler_width(extent.x) + px(12)) / camera.scale())) {
    const float x = camera.to_screen({tick.value, 0}).x;
    list->AddRectFilled({x - px(1), shown.Max.y}, {x, shown.Max.y + px(5)}, colours().hatch);
    const float width = text_size(tick.text, font).x;
    draw_text({std::min(x - width / 2, clip.Max.x + px(18) - width), shown.Max.y + px(7)},
              tick.text, colours().muted, font);
  }
}

void draw_levels(const Camera& camera, const ImRect& strip, const ImRect& clip,
                 const Result& result) {
  const ImRect shown = visible_part(strip, clip);
  const float end = shown.Max.x + px(8);
  const auto in_view = [&](float y) { return clip.Min.y <= y && y <= clip.Max.y; };
  const float bound_y = camera.to_screen({0, result.lower_bound().to_double()}).y;
  if (!result.optimal() && in_view(bound_y))
    draw_dashes({shown.Min.x, bound_y}, end, colours().bound);
  if (in_view(strip.Min.y)) {
    draw_solid({shown.Min.x, strip.Min.y}, end,
               result.optimal() ? colours().good : colours().accent);
  }
  draw_key(shown, clip, result);
}

}  // namespace packproof::ui
