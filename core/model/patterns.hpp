#pragma once

#include <cstdint>
#include <vector>

#include "core/model/instance.hpp"
#include "core/model/rectangle.hpp"

namespace packproof {

/// Sheets that are all cut alike. Their pieces have no `stock` and no `z`.
struct SheetPattern {
  std::uint32_t stock = 0;
  Layout pieces;
  std::int64_t count = 1;
};

using SheetLayout = std::vector<SheetPattern>;

/// Gathers the sheets that are alike. The order of patterns and of their pieces follows from the
/// sheets alone, and not from how they were numbered. O(n log n).
[[nodiscard]] SheetLayout patterns_of(const Layout& layout);

/// Spells each sheet out.
[[nodiscard]] Layout layout_of(const SheetLayout& patterns);

[[nodiscard]] Cost cost_of(const std::vector<StockSize>& stock, const SheetLayout& patterns);
[[nodiscard]] Area area_of(const std::vector<ItemType>& types, const Layout& pieces);

/// In steps of the grid.
[[nodiscard]] std::vector<Rectangle> footprints_of(const std::vector<ItemType>& types,
                                                   const Layout& pieces);

/// The share of its sheet that a pattern covers.
[[nodiscard]] double fill_of(const StripInstance& instance, const SheetPattern& pattern);

}  // namespace packproof
