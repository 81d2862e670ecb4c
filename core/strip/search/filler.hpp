#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// Completes a layout of some of the pieces: the others go into its holes, and then on top.
///
/// The room under each piece is a rectangle with a stepped floor, which a greedy beam fills as far
/// as it can, smallest first. What is left must fit above the outline. That is tried at falling
/// targets until it fails, and then the engine is finished. Requires a first layout.
[[nodiscard]] std::unique_ptr<Engine> make_filler(Incumbent& incumbent, Layout start,
                                                  std::uint64_t seed);

}  // namespace packproof
