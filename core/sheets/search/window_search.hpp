#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// Lowers the cost of the incumbent a window at a time: an emptier sheet and some random others go
/// to RuinRecreate, which is to cut their pieces for less. Its steps do not grow with the list.
/// Requires a first layout.
[[nodiscard]] std::unique_ptr<Engine> make_window_search(Incumbent& incumbent, std::uint64_t seed);

}  // namespace packproof
