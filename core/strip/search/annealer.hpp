#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

struct AnnealerOptions {
  double temperature = 0.04;  ///< In mean piece areas. It stays constant.
};

/// Simulated annealing on the area that a scored skyline leaves out below the best height.
///
/// A move swaps two priorities of a SequenceDecoder. The acceptance threshold is drawn first, so
/// that a decode stops as soon as its waste passes it. Requires a first layout.
[[nodiscard]] std::unique_ptr<Engine> make_annealer(Incumbent& incumbent, std::uint64_t seed,
                                                    AnnealerOptions options = {});

}  // namespace packproof
