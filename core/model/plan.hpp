#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "core/model/job.hpp"
#include "core/model/measure.hpp"

namespace packproof {

/// One piece in the strip. (x, y) is its lower left corner; width and height are as placed.
struct Placement {
  std::uint32_t item = 0;  ///< Index into Job::items.
  Measure x;
  Measure y;
  Measure width;
  Measure height;
  bool rotated = false;
  Measure z = 0;  ///< This and the depth are only for boxes.
  Measure depth = 0;

  friend bool operator==(const Placement&, const Placement&) = default;
};

/// A piece of an item at the origin, with its sizes as placed.
[[nodiscard]] inline Placement piece_of(const Job& job, std::uint32_t index, bool rotated) {
  const Item& item = job.items[index];
  Placement piece{index, 0, 0, item.width, item.height, rotated, 0, item.depth};
  if (rotated) std::swap(piece.width, job.solid() ? piece.depth : piece.height);
  return piece;
}

/// A layout of a Job, in the user's unit.
struct Plan {
  Measure height;  ///< The top of the highest piece, plus the margin.
  std::vector<Placement> placements;

  friend bool operator==(const Plan&, const Plan&) = default;
};

}  // namespace packproof
