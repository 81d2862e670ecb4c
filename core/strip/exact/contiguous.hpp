#pragma once

#include <cstddef>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/strip/exact/band_stack.hpp"

namespace packproof {

struct ContiguousOptions {
  ContiguousRules rules = {};
  bool preprocessing = true;
  bool material = true;  ///< The material bound.
  bool slice_lp = true;  ///< The LP over slices, which also gives the priorities.
  bool lane_lp = true;   ///< The LP over lanes.
  /// r: a child has priority if the LP cuts its piece from one of this many lowest bands.
  std::size_t reach = 1;
};

/// The exact method of Mesyagutov 2010 for contiguous bin packing (1CBP): pieces are cut into
/// slices that stay in consecutive rows, but may lie anywhere in each.
///
/// It is a branch and bound over lists that next-fit packs. The best solution goes to the
/// incumbent's findings as a slicing. The least bound of the open nodes goes there too, and is a
/// bound for the strip. Any layout is a slicing, and each slicing is briefly tried as a layout.
/// Requires a first layout, and at most 30,000 pieces.
[[nodiscard]] std::unique_ptr<Engine> make_contiguous(Incumbent& incumbent,
                                                      ContiguousOptions options = {});

}  // namespace packproof
