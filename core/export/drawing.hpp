#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/plan.hpp"

namespace packproof {

/// A rectangle in the job's unit, by its lower left corner.
struct Rectangle {
  Measure x;
  Measure y;
  Measure width;
  Measure height;
};

struct DrawnPiece {
  Rectangle place;
  std::uint32_t item = 0;
};

/// The strip, a bar or a level, and a few words beside it.
struct Frame {
  Rectangle place;
  std::string caption;
};

/// A plan as flat rectangles, which every picture format draws.
///
/// A strip is itself. Bins and machines are a bar for each group of identical ones, and boxes a
/// view from above for each height at which some begin; both run from the top down.
struct Drawing {
  Measure width;
  Measure height;
  std::vector<Frame> frames = {};
  std::vector<DrawnPiece> pieces = {};
  double text_height = 1;  ///< For captions, which stand above their frames.
};

/// Requires a plan that passed the checker.
[[nodiscard]] Drawing drawing_of(const Job& job, const Plan& plan);

/// What is written on a piece: its label, if it has one, and its size.
[[nodiscard]] std::vector<std::string> captions_of(const Job& job, std::uint32_t item);

/// How wide a line is in letters of height 1. The reader's font is not known, so it is generous.
[[nodiscard]] double estimated_width(std::string_view line);

/// The height of letters at which these lines fit the rectangle, but at most `most`.
[[nodiscard]] double letter_height(const std::vector<std::string>& lines, double width,
                                   double height, double most);

}  // namespace packproof
