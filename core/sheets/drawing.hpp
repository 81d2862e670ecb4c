#pragma once

#include <cstddef>
#include <vector>

#include "core/model/drawing.hpp"
#include "core/model/plan.hpp"

namespace packproof {

/// Sheets in rows of equal cells, from the top left.
struct SheetGrid {
  std::size_t columns = 1;
  std::size_t rows = 1;
  double cell_width = 0;  ///< That of the widest sheet.
  double cell_height = 0;
  double scale = 0;  ///< From the job's unit to that of the room.
  double gap = 0;    ///< This and the caption's height are in the latter.
  double caption = 0;
};

/// The grid that shows the sheets largest in a room of this shape, if each has a caption's room
/// above it and a gap beside it. All three are on one scale of their own, such as pixels.
[[nodiscard]] SheetGrid arrange_sheets(const Job& job, const Plan& plan, double room_width,
                                       double room_height, double gap, double caption);

/// The middle of a cut's kerf, from edge to edge of its panel. One size is 0.
[[nodiscard]] Rectangle line_of(const Cut& cut, Measure kerf);

[[nodiscard]] Drawing draw_sheets(const Job& job, const Plan& plan);
[[nodiscard]] Drawing draw_sawn_strip(const Job& job, const Plan& plan);

}  // namespace packproof
