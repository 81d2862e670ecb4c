#pragma once

#include <cstdint>

#include "core/model/instance.hpp"
#include "core/model/job.hpp"

namespace packproof::test {

/// The least height of a tiny job in whole numbers. It shares nothing with the solvers.
///
/// Every layout can be lowered until each piece rests on the floor or on another. So it tries each
/// order, each way round and each x, and drops the pieces from above.
[[nodiscard]] std::int64_t brute_force_height(const Job& job);

/// The same for boxes.
[[nodiscard]] std::int64_t brute_force_box_height(const Job& job);

/// The fewest bins, or the least makespan, by trying every partition of the pieces.
[[nodiscard]] std::int64_t brute_force_partition(const Job& job);

/// The optimum of the contiguous relaxation, by trying every y for every piece.
[[nodiscard]] std::int64_t brute_force_sliced_height(const StripInstance& instance);

}  // namespace packproof::test
