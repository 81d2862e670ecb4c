#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

// The searches for layouts on stock, as engines. Each requires a first layout.

/// A move of RuinRecreate looks at every sheet.
constexpr std::int64_t kMostPiecesToRuin = 5'000;

/// PatternDive's LP has a row for each type, and its filler looks at every type for each piece.
constexpr std::int64_t kMostTypesToDive = 2'000;

/// RuinRecreate, always below the incumbent's cost; with a FreeFinish, unless cuts must run from
/// edge to edge. While the stock does not last, it reports each layout that leaves less out.
[[nodiscard]] std::unique_ptr<Engine> make_ruin_recreate(Incumbent& incumbent, std::uint64_t seed);

/// PatternDive likewise.
[[nodiscard]] std::unique_ptr<Engine> make_pattern_dive(Incumbent& incumbent, std::uint64_t seed);

}  // namespace packproof
