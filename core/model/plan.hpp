#pragma once

#include <cstdint>
#include <vector>

#include "core/model/measure.hpp"

namespace packproof {

/// One piece in the strip. (x, y) is its lower left corner; width and height are as placed.
struct Placement {
  std::uint32_t item = 0;  ///< Index into StripJob::items.
  Measure x;
  Measure y;
  Measure width;
  Measure height;
  bool rotated = false;

  friend bool operator==(const Placement&, const Placement&) = default;
};

/// A layout of a StripJob, in the user's unit.
struct Plan {
  Measure height;  ///< The top of the highest piece, plus the margin.
  std::vector<Placement> placements;

  friend bool operator==(const Plan&, const Plan&) = default;
};

}  // namespace packproof
