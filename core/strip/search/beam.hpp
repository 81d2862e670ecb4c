#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

struct BeamOptions {
  double first_width = 30;
  double growth = 1.05;  ///< The width is multiplied by this after each failure.
};

/// Asks beam runs, again and again, whether everything fits below the best height.
///
/// After a success it keeps its ranking and lowers the target, in growing strides. After a failure
/// it draws a new ranking and widens the beam, and it learns two things: the types that were left
/// over gain value, and it fills the rectangle more often along the axis where runs get further.
/// Requires a first layout.
[[nodiscard]] std::unique_ptr<Engine> make_beam(Incumbent& incumbent, std::uint64_t seed,
                                                BeamOptions options = {});

}  // namespace packproof
