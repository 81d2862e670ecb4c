#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// Packs boxes in a sequence, each into the lowest corner where it fits, and anneals the sequence.
///
/// It starts from the best of four sorted sequences. A move shifts one box in the sequence, or
/// changes the way that it prefers to stand. The cost is the volume above one step less than the
/// best height. With `once` it makes one layout and ends.
[[nodiscard]] std::unique_ptr<Engine> make_box_search(Incumbent& incumbent, std::uint64_t seed,
                                                      bool once = false);

}  // namespace packproof
