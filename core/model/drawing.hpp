#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/model/rectangle.hpp"

namespace packproof {

struct DrawnPiece {
  Rectangle place;
  std::uint32_t item = 0;
};

/// The strip, a sheet, a bar or a level, and a few words beside it.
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
  std::vector<Rectangle> offcuts = {};
  std::vector<Rectangle> cuts = {};  ///< The middle line of each, so one size is 0.
};

}  // namespace packproof
