#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// The default method: the reductions, then a portfolio of Packproof's own searches with shares
/// that suit the number of pieces.
[[nodiscard]] std::unique_ptr<Engine> make_auto(Incumbent& incumbent, std::uint64_t seed);

}  // namespace packproof
