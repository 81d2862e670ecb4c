#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "core/model/rectangle.hpp"

namespace packproof {

struct DrawnPiece {
  Rectangle place;
  std::uint32_t item = 0;
  std::size_t frame = 0;
  bool rotated = false;
};

/// The strip, a sheet, a bar or a level, and a few words beside it.
struct Frame {
  Rectangle place;
  std::string caption;
  std::int64_t count = 1;  ///< How many are alike.
  /// Of a level, the boxes that began lower: those that it stands on, and those that reach past it.
  std::vector<DrawnPiece> beneath = {};
  std::vector<DrawnPiece> passing = {};
};

/// A plan as flat rectangles, which every picture format draws. If the plan has sheets and its
/// items two sizes, each sheet is a frame.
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
