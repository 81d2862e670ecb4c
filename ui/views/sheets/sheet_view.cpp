#include "ui/views/sheets/sheet_view.hpp"

#include <algorithm>
#include <cstddef>
#include <string>

#include "core/sheets/drawing.hpp"
#include "core/sheets/listings.hpp"
#include "core/text/text.hpp"
#include "ui/look/landmarks.hpp"
#include "ui/look/widgets.hpp"
#include "ui/picture/strip_frame.hpp"

namespace packproof::ui {
namespace {

// In CSS pixels.
constexpr float kSheetGap = 16;
constexpr float kSheetCaption = 46;
constexpr float kNarrowestHatched = 40;

constexpr std::size_t kMostSheetsOutlined = 1'500;

}  // namespace

SheetView::Scene SheetView::arrange(const Sight& sight) const {
  const Job& job = sight.solution.job();
  const Plan& plan = sight.solution.result()->plan();
  Scene scene{{sight.area.Min + px(16, 4), sight.area.Max - px(16, 60)}, {}, {}};
  const ImVec2 room = ImMax(scene.viewport.GetSize(), px(60, 60));
  const SheetGrid grid =
      arrange_sheets(job, plan, room.x + px(kSheetGap), room.y, px(kSheetGap), px(kSheetCaption));
  const double gap = grid.gap / grid.scale;
  const double pitch = grid.cell_height + grid.caption / grid.scale;
  scene.extent = {static_cast<double>(grid.columns) * (grid.cell_width + gap) - gap,
                  static_cast<double>(grid.rows) * pitch};
  for (std::size_t index = 0; index < plan.sheets.size(); ++index) {
    const std::size_t rows_below = grid.rows - 1 - index / grid.columns;
    const double top = static_cast<double>(rows_below) * pitch + grid.cell_height;
    scene.origins.push_back({static_cast<double>(index % grid.columns) * (grid.cell_width + gap),
                             top - footprint_of(job, plan, plan.sheets[index]).height.to_double()});
  }
  scene.caption = {grid.cell_width + gap / 2, pitch - grid.cell_height};
  return scene;
}

void SheetView::draw_ground(const Sight& sight, const Scene& scene, const ImRect& clip) const {
  const Plan& plan = sight.solution.result()->plan();
  ImGui::PushClipRect(clip.Min, clip.Max, true);
  for (std::size_t index = 0, drawn = 0; index < plan.sheets.size() && drawn < kMostSheetsOutlined;
       ++index) {
    const ImRect sheet = on_screen(scene.origins[index],
                                   footprint_of(sight.solution.job(), plan, plan.sheets[index]));
    if (!sheet.Overlaps(clip)) continue;
    ++drawn;
    if (camera().scale() * scene.caption.x < px(kNarrowestHatched)) {
      ImGui::GetWindowDrawList()->AddRectFilled(sheet.Min, sheet.Max, colours().line);
      continue;
    }
    landmark("sheet-" + std::to_string(index + 1), sheet.Min, sheet.Max);
    draw_waste(sheet, clip);
  }
  ImGui::PopClipRect();
}

/// A caption loses its second line, and then its word, as its room shrinks.
void SheetView::draw_notes(const Sight& sight, const Scene& scene, const ImRect& clip) const {
  const Job& job = sight.solution.job();
  const Plan& plan = sight.solution.result()->plan();
  const ImVec2 room(static_cast<float>(camera().scale() * scene.caption.x),
                    static_cast<float>(camera().scale() * scene.caption.y));
  if (room.y < px(16)) return;
  ImGui::PushClipRect(clip.Min, clip.Max, true);
  for (std::size_t index = 0; index < plan.sheets.size(); ++index) {
    const Sheet& sheet = plan.sheets[index];
    ImVec2 at = on_screen(scene.origins[index], footprint_of(job, plan, sheet)).Min;
    if (!ImRect(at.x, at.y - room.y, at.x + room.x, at.y).Overlaps(clip)) continue;
    const auto write = [&](const std::string& text, ImU32 ink, const ImFont* font) {
      at.y -= font->FontSize + px(2);
      draw_text(at - px(0, 2), shortened(text, font, room.x), ink, font);
    };
    if (room.y >= px(40)) write(sheet_kind(job, plan, sheet), colours().muted, fonts().small);
    const ImFont* font = room.y >= px(22) ? fonts().strong : fonts().tiny;
    const std::string title = sheet_title(job, plan, index);
    write(text_size(title, font).x <= room.x ? title : "× " + grouped(sheet.count), colours().text,
          font);
  }
  ImGui::PopClipRect();
}

}  // namespace packproof::ui
