#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/lp/slice_lp.hpp"

namespace packproof {

/// Which of the two LPs say something of an instance.
struct LpBoundOptions {
  bool across = true;  ///< If not, it is still solved, but proves nothing.
  bool along = true;
  std::int64_t most_cells = kSliceCells;  ///< Of the knapsack across.
};

/// Raises the incumbent's bound by the slice LP, with a certificate: first over slices across the
/// strip, then over slices along it, for greater and greater heights until one is not refuted.
///
/// The LP across stops as soon as it cannot pass the incumbent's bound, unless `in_full`.
/// The incumbent's bound must be at least its tallest piece.
[[nodiscard]] std::unique_ptr<Engine> make_lp_bound(Incumbent& incumbent, LpBoundOptions options,
                                                    bool in_full = false);

/// Runs the LPs in full, until they end or have had about three seconds' work.
void run_lp_bound(Incumbent& incumbent, LpBoundOptions options);

}  // namespace packproof
