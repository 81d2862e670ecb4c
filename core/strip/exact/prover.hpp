#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// Past this many pieces the prover's tables grow large, and it could not finish anyway.
constexpr std::int64_t kMostPiecesToProve = 200;

/// Closes the gap between bound and layout by complete search, from both ends.
///
/// One Attempt climbs from the bound. Its stride doubles while refutations stay cheap and shrinks
/// when they do not, so the size of the grid does not matter. Another asks for one step less than
/// the layout: that ends the search if it fails, and on a short list often finds layouts that the
/// heuristics miss. Requires a first layout, and a bound of at least the tallest piece.
[[nodiscard]] std::unique_ptr<Engine> make_prover(Incumbent& incumbent);

}  // namespace packproof
