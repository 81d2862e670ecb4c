#pragma once

#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// A first layout in one pass: fills a sheet with shelves of the tallest pieces that still fit, and
/// cuts as many like it as pieces and stock allow. Of the sizes in stock it takes the one that is
/// cheapest for the area that it gets to hold. O(distinct pieces · sizes in stock · log types).
[[nodiscard]] std::unique_ptr<Engine> make_shelves(Incumbent& incumbent);

/// Adds such sheets to a layout that leaves pieces out, as far as the stock lasts.
[[nodiscard]] SheetLayout top_up(const StripInstance& instance, SheetLayout patterns);

}  // namespace packproof
