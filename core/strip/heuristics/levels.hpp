#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// Which level with room takes the next piece.
enum class LevelFit : std::uint8_t {
  kNext,   ///< Only the newest: NFDH.
  kFirst,  ///< The lowest: FFDH.
  kBest,   ///< The one with the least room: BFDH.
};

/// Packs the pieces, tallest first, left to right on levels. A piece that fits no level opens a new
/// one of its own height. Pieces that may turn lie flat. O(n log n).
[[nodiscard]] std::unique_ptr<Engine> make_level_packer(Incumbent& incumbent, LevelFit fit);

}  // namespace packproof
