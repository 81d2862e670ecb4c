#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// Breaks ties between layouts of one cost, in the order of a Rank.
///
/// It *squeezes* the sheet with the most room: its pieces and those of some others must fit with a
/// band of it taken away, which leaves one large offcut, or at last saves the sheet. It *saws
/// again* a single sheet, for fewer cuts; and it *merges* two patterns into one.
///
/// Once the cost is proven it keeps a question open for a bounded amount of work. Requires a first
/// layout.
[[nodiscard]] std::unique_ptr<Engine> make_tidy(Incumbent& incumbent, std::uint64_t seed);

}  // namespace packproof
