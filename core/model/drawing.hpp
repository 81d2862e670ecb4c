#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/model/measure.hpp"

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
struct Drawing {
  Measure width;
  Measure height;
  std::vector<Frame> frames = {};
  std::vector<DrawnPiece> pieces = {};
  double text_height = 1;  ///< For captions, which stand above their frames.
};

}  // namespace packproof
