#include "core/export/drawing.hpp"

#include <algorithm>
#include <map>

#include "core/bins/bars.hpp"
#include "core/io/result_text.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

Measure share_of(Measure length, std::int64_t parts) {
  return Measure::fraction(length.numerator(), Area{length.denominator()} * parts);
}

Drawing draw_strip(const Job& job, const Plan& plan) {
  Drawing drawing{job.width, plan.height};
  drawing.frames.push_back(
      {{0, 0, job.width, plan.height},
       job.width.to_exact_string() + " × " + length_text(plan.height, job.unit)});
  for (const Placement& piece : plan.placements)
    drawing.pieces.push_back({{piece.x, piece.y, piece.width, piece.height}, piece.item});
  drawing.text_height = job.width.to_double() / 45;
  return drawing;
}

Drawing draw_bars(const Job& job, const Plan& plan) {
  const std::vector<BarGroup> groups = grouped_bars(job, plan);
  const Measure length = bar_length(job, plan);
  const Measure thickness = share_of(length, 25);
  Drawing drawing{length, thickness * (2 * static_cast<std::int64_t>(groups.size()) - 1)};
  Measure y = drawing.height - thickness;
  for (const BarGroup& group : groups) {
    drawing.frames.push_back({{0, y, length, thickness},
                              "× " + grouped(group.count) + ", " +
                                  length_text(group.left, job.unit) +
                                  (job.problem == Problem::kBins ? " left" : " idle")});
    for (const Cut& cut : group.cuts)
      drawing.pieces.push_back({{cut.start, y, cut.size, thickness}, cut.item});
    y = y - thickness * 2;
  }
  drawing.text_height = length.to_double() / 60;
  return drawing;
}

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
    drawing.frames.push_back(
        {{x, y, job.width, job.depth}, "From height " + length_text(height, job.unit)});
    for (const Placement* box : boxes)
      drawing.pieces.push_back({{x + box->x, y + box->z, box->width, box->depth}, box->item});
  }
  drawing.text_height = job.width.to_double() / 18;
  return drawing;
}

}  // namespace

Drawing drawing_of(const Job& job, const Plan& plan) {
  if (job.linear()) return draw_bars(job, plan);
  return job.solid() ? draw_levels(job, plan) : draw_strip(job, plan);
}

std::vector<std::string> captions_of(const Job& job, std::uint32_t item) {
  std::vector<std::string> lines = {size_text(job, job.items[item])};
  if (!job.items[item].label.empty()) lines.insert(lines.begin(), printable(job.items[item].label));
  return lines;
}

double estimated_width(std::string_view line) {
  constexpr double kLetter = 0.62;
  constexpr double kSquareLetter = 1.05;  // East Asian letters and emoji.
  double width = 0;
  while (!line.empty()) {
    const auto code = take_character(line);
    if (!code) break;
    width += *code >= 0x2E80 ? kSquareLetter : kLetter;
  }
  return width;
}

double letter_height(const std::vector<std::string>& lines, double width, double height,
                     double most) {
  for (const std::string& line : lines) most = std::min(most, width / estimated_width(line + ' '));
  return std::min(most, height / (1.35 * static_cast<double>(lines.size())));
}

}  // namespace packproof
