#pragma once

#include <vector>

#include "core/model/bound.hpp"
#include "core/model/instance.hpp"

namespace packproof {

// Both require types sorted by size, as a Scaling gives them.

/// L2 of Martello and Toth 1990. Pieces over half the capacity take a bin each. For a size k, the
/// pieces from k up to half the capacity can use only those of these bins that leave at least k,
/// and what does not fit there needs more. O(n).
[[nodiscard]] Bound martello_toth_bound(const StripInstance& instance);

/// The sum, L2, and the strip's dual feasible bounds.
[[nodiscard]] std::vector<Bound> bin_bounds(const StripInstance& instance);

/// The mean load; the longest piece; the k + 1 shortest of the k·m + 1 longest, since that many
/// share a machine; and the strip's transposed and height-sum bounds.
[[nodiscard]] std::vector<Bound> machine_bounds(const StripInstance& instance);

}  // namespace packproof
