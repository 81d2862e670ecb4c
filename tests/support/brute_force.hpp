#pragma once

#include <cstdint>

#include "core/model/job.hpp"

namespace packproof::test {

/// The least height of a tiny job in whole numbers. It shares nothing with the solvers.
///
/// Every layout can be lowered until each piece rests on the floor or on another. So it tries each
/// order, each way round and each x, and drops the pieces from above.
[[nodiscard]] std::int64_t brute_force_height(const StripJob& job);

}  // namespace packproof::test
