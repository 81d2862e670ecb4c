#pragma once

#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// The bounds of a node, none of which is needed for a right answer, and the shape of the tree.
struct BranchBoundRules {
  bool area = true;     ///< The area under the skyline and of the pieces left must fit.
  bool tallest = true;  ///< Each piece left must fit above the lowest gap.
  bool wide = true;     ///< The pieces wider than half the strip must stack above the middle.
  bool normal = true;   ///< A piece leaves the corner only for a sum of other widths.
  /// Off, the tree is the paper's, which can miss the optimum; then nothing is proven.
  bool shifts = true;
};

/// The branch and bound of Boschetti and Montaletti 2010, as Akhtyamov 2021 gives it.
///
/// A node is a skyline. Its children put each piece into the corner of the lowest, leftmost gap,
/// or give the gap up. They go by height if at least 40% of the pieces left are wide, else by
/// width. Further children put a piece on the gap's floor away from the corner, under a piece that
/// will overhang from the left: without them the tree is not complete. Requires a first layout.
[[nodiscard]] std::unique_ptr<Engine> make_branch_bound(Incumbent& incumbent,
                                                        BranchBoundRules rules = {});

}  // namespace packproof
