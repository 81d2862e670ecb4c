#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "core/model/job.hpp"
#include "core/model/measure.hpp"

namespace packproof {

/// One piece. (x, y, z) is its lowest corner, and the sizes are as placed. On an axis that its
/// problem does not have, both are 0.
struct Placement {
  std::uint32_t item = 0;  ///< Index into Job::items.
  Measure x = 0;
  Measure y = 0;
  Measure width = 0;
  Measure height = 0;
  bool rotated = false;
  Measure z = 0;
  Measure depth = 0;
  std::int64_t bin = 0;  ///< Which of several containers it lies in, from 0.

  friend bool operator==(const Placement&, const Placement&) = default;
};

/// A piece of an item at the origin, with its sizes as placed.
[[nodiscard]] inline Placement piece_of(const Job& job, std::uint32_t index, bool rotated) {
  const Item& item = job.items[index];
  Placement piece{index, 0, 0, item.width, item.height, rotated, 0, item.depth};
  if (rotated && job.problem->turns_with)
    std::swap(piece.width, size_on(*job.problem->turns_with, piece));
  return piece;
}

/// A placement in the problem's StripForm, and back.
[[nodiscard]] inline Placement flattened(const Problem& problem, const Placement& piece) {
  return problem.strip_form.flatten != nullptr ? problem.strip_form.flatten(piece) : piece;
}
[[nodiscard]] inline Placement unflattened(const Problem& problem, const Placement& piece) {
  return problem.strip_form.unflatten != nullptr ? problem.strip_form.unflatten(piece) : piece;
}

/// A piece of an item whose corner is given in the problem's StripForm.
[[nodiscard]] inline Placement piece_at(const Job& job, std::uint32_t index, bool rotated,
                                        Measure x, Measure y, Measure z) {
  Placement flat = flattened(*job.problem, piece_of(job, index, rotated));
  flat.x = x;
  flat.y = y;
  flat.z = z;
  return unflattened(*job.problem, flat);
}

/// Where the pieces of a Job go, in the user's unit.
struct Plan {
  Measure value;  ///< What is to be least, such as a height or a number of bins.
  std::vector<Placement> placements;

  friend bool operator==(const Plan&, const Plan&) = default;
};

}  // namespace packproof
