#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// Weighted local search for a packing with one bin fewer than the best. The pieces of the four
/// lightest bins wait in a pool, and it has won once they can be shared out among three.
///
/// Each piece has a weight, at first a little more than its size. Bin after bin gives up to two
/// pieces for up to two of the pool, if that makes it heavier without overfilling it. When none
/// can, the pieces in the pool gain weight, so the awkward ones push their way in and the easy ones
/// come out. Requires a first layout.
[[nodiscard]] std::unique_ptr<Engine> make_refill(Incumbent& incumbent, std::uint64_t seed);

}  // namespace packproof
