#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/strip/heuristics/pieces.hpp"

namespace packproof {

/// Normal pattern shifting with price updates (Boschetti and Montaletti 2010).
///
/// Pieces are placed by normal_pattern_shift, dearest first. Then each price is multiplied by 1 − r
/// if its piece lies in the lower half of the layout and by 1 + r if not, with r random in (0, 1),
/// and it packs again. `first_prices` gives the prices to start from.
[[nodiscard]] std::unique_ptr<Engine> make_nps(Incumbent& incumbent, std::uint64_t seed,
                                               Order first_prices);

}  // namespace packproof
