#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/engine/worker_id.hpp"

namespace packproof {

/// Bars of one length and price are plain bin packing, so this runs the default for bins, and
/// brings its layouts and what it proves back. Requires one row of stock, with a price.
[[nodiscard]] std::unique_ptr<Engine> make_one_length(Incumbent& incumbent, std::uint64_t seed,
                                                      WorkerId worker);

}  // namespace packproof
