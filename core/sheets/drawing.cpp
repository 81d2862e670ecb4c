#include "core/sheets/drawing.hpp"

#include <algorithm>

#include "core/sheets/listings.hpp"
#include "core/strip/listings.hpp"

namespace packproof {
namespace {

Rectangle moved(Rectangle place, const Rectangle& origin) {
  return {place.x + origin.x, place.y + origin.y, place.width, place.height};
}

void add_sawing(const Job& job, const Sawing& sawing, const Rectangle& origin, Drawing& drawing) {
  for (const Cut& cut : sawing.cuts) drawing.cuts.push_back(moved(line_of(cut, job.kerf), origin));
  for (const Rectangle& offcut : sawing.offcuts) drawing.offcuts.push_back(moved(offcut, origin));
}

Rectangle largest_sheet(const Job& job, const Plan& plan) {
  Rectangle cell;
  for (const Sheet& sheet : plan.sheets) {
    cell.width = std::max(cell.width, footprint_of(job, plan, sheet).width);
    cell.height = std::max(cell.height, footprint_of(job, plan, sheet).height);
  }
  return cell;
}

}  // namespace

SheetGrid arrange_sheets(const Job& job, const Plan& plan, double room_width, double room_height,
                         double gap, double caption) {
  const Rectangle cell = largest_sheet(job, plan);
  const std::size_t count = plan.sheets.size();
  SheetGrid best{1, count, cell.width.to_double(), cell.height.to_double()};
  for (std::size_t columns = 1; columns <= count; ++columns) {
    SheetGrid grid = best;
    grid.columns = columns;
    grid.rows = ceil_div(count, columns);
    const double across = room_width / static_cast<double>(columns);
    const double along = room_height / static_cast<double>(grid.rows);
    // Among many sheets, gaps and captions give way.
    grid.gap = std::min(gap, across / 8);
    grid.caption = std::min(caption, along / 4);
    grid.scale =
        std::min((across - grid.gap) / grid.cell_width, (along - grid.caption) / grid.cell_height);
    if (grid.scale > best.scale) best = grid;
  }
  return best;
}

Rectangle line_of(const Cut& cut, Measure kerf) {
  const Measure middle = cut.at + share_of(kerf, 2);
  return cut.panel.between(cut.axis, middle, middle);
}

Drawing draw_sheets(const Job& job, const Plan& plan) {
  // The shape of a page, with a tenth of it for a caption.
  const SheetGrid grid = arrange_sheets(job, plan, 180, 220, 5, 8);
  const Rectangle cell = largest_sheet(job, plan);
  // A whole number of the job's steps, so that corners stay as round as its sizes are.
  const Measure step = common_step(1, common_step(cell.width, cell.height));
  const Measure gap = step * std::max<std::int64_t>(1, whole_steps(cell.width, step) / 10);
  const auto columns = static_cast<std::int64_t>(grid.columns);
  const auto rows = static_cast<std::int64_t>(grid.rows);
  Drawing drawing{(cell.width + gap) * columns - gap, (cell.height + gap) * rows - gap};
  drawing.text_height = std::min(gap.to_double() / 2, grid.cell_width / 26);
  for (std::size_t index = 0; index < plan.sheets.size(); ++index) {
    const Sheet& sheet = plan.sheets[index];
    Rectangle place = footprint_of(job, plan, sheet);
    place.x = (cell.width + gap) * (static_cast<std::int64_t>(index) % columns);
    place.y = drawing.height - place.height -
              (cell.height + gap) * (static_cast<std::int64_t>(index) / columns);
    drawing.frames.push_back(
        {place, sheet_title(job, plan, index) + " · " + sheet_kind(job, plan, sheet), sheet.count});
    add_sawing(job, sheet.sawing, place, drawing);
  }
  for (const Placement& piece : plan.placements) {
    const auto frame = static_cast<std::size_t>(piece.bin);
    drawing.pieces.push_back({moved(footprint_of(piece), drawing.frames[frame].place), piece.item,
                              frame, piece.rotated});
  }
  return drawing;
}

Drawing draw_sawn_strip(const Job& job, const Plan& plan) {
  Drawing drawing = draw_strip(job, plan);
  add_sawing(job, plan.sheets.front().sawing, {}, drawing);
  return drawing;
}

}  // namespace packproof
