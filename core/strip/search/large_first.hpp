#pragma once

#include <cstdint>
#include <functional>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// The area from which a piece counts as large, or 0 if the list has no such pieces.
///
/// Large pieces are few, and hold most of the area. Of the splits that say so, this is the one
/// where the sizes fall most steeply.
[[nodiscard]] Area least_large_area(const StripInstance& instance);

/// Searches for a layout of the large pieces alone, and has a filler add the small ones.
///
/// Among thousands of pieces, a search gets through few layouts, and hardly ever moves the few that
/// decide the height. Alone, those are a short list. Each round starts afresh and searches for
/// longer. Requires a first layout, and a `least` above 0 from least_large_area.
[[nodiscard]] std::unique_ptr<Engine> make_large_first(
    Incumbent& incumbent, Area least, std::uint64_t seed,
    std::function<std::unique_ptr<Engine>(Incumbent&, std::uint64_t seed)> make_search);

}  // namespace packproof
