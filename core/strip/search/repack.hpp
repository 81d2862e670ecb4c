#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// Ruin and recreate, with the beam as the way to recreate.
///
/// It keeps a packing under the best height that leaves some area out. A move turns one of the
/// rectangle's four sides upward, lets the pieces fall so that the gaps gather there, takes the top
/// ones off, and has a narrow beam pack them again with those left out. The result stands if it
/// leaves out less, or by chance a little more. Requires a first layout.
[[nodiscard]] std::unique_ptr<Engine> make_repack(Incumbent& incumbent, std::uint64_t seed);

}  // namespace packproof
