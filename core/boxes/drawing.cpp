#include "core/boxes/drawing.hpp"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "core/text/measures.hpp"

namespace packproof {

Drawing draw_levels(const Job& job, const Plan& plan) {
  std::map<Measure, std::vector<const Placement*>> levels;
  for (const Placement& box : plan.placements) levels[box.y].push_back(&box);
  constexpr std::int64_t kColumns = 3;
  const auto count = static_cast<std::int64_t>(levels.size());
  const Measure gap = share_of(job.width, 5);
  Drawing drawing{(job.width + gap) * std::min(count, kColumns) - gap,
                  (job.depth + gap) * ceil_div(count, kColumns) - gap};
  std::int64_t number = 0;
  for (const auto& [height, boxes] : levels) {
    const Measure x = (job.width + gap) * (number % kColumns);
    const Measure y = drawing.height - job.depth - (job.depth + gap) * (number++ / kColumns);
    const auto from_above = [&](const Placement& box) {
      return DrawnPiece{{x + box.x, y + box.z, box.width, box.depth},
                        box.item,
                        drawing.frames.size(),
                        box.rotated};
    };
    Frame frame{{x, y, job.width, job.depth}, "From height " + length_text(height, job.unit)};
    for (const Placement* box : boxes) drawing.pieces.push_back(from_above(*box));
    for (const Placement& box : plan.placements) {
      const Measure top = box.y + box.height + job.kerf;
      if (box.y < height && top >= height)
        (top == height ? frame.beneath : frame.passing).push_back(from_above(box));
    }
    drawing.frames.push_back(std::move(frame));
  }
  drawing.text_height = job.width.to_double() / 18;
  return drawing;
}

}  // namespace packproof
