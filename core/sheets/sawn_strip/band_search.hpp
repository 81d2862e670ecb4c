#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// Lowers a strip with guillotine cuts. It takes the whole layout, or some of the bands that its
/// first cuts make, as a sheet that is a little too low, and has RuinRecreate fit their pieces
/// again. Bands can lie in any order, so whatever they gain, the strip gains. Requires a first
/// layout.
[[nodiscard]] std::unique_ptr<Engine> make_band_search(Incumbent& incumbent, std::uint64_t seed);

}  // namespace packproof
