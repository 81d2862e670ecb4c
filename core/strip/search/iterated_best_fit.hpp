#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// Local search over the taste of the best-fit packer, for instances too large for anything else.
///
/// A move draws new weights, nudges the priority of a few large pieces, or promotes the pieces that
/// ended above the target height, the lower bound. It is kept unless the height
/// and the area above the target together get worse. Each move costs one O(n log n) layout.
/// Requires a first layout.
[[nodiscard]] std::unique_ptr<Engine> make_iterated_best_fit(Incumbent& incumbent,
                                                             std::uint64_t seed);

}  // namespace packproof
