#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "core/model/instance.hpp"
#include "core/model/job.hpp"

namespace packproof {

/// A price, in steps of the grid of prices.
using Cost = std::int64_t;

/// Sheets of one size and price.
struct StockSize {
  Length width = 0;
  Length height = 0;
  std::int64_t count = kMaxPieces;  ///< No plan needs more than this default.
  Cost price = 1;

  [[nodiscard]] Area area() const { return Area{width} * height; }
};

/// Whether a part goes into a rectangle, turned if it may be.
[[nodiscard]] inline bool fits_into(const ItemType& type, Length width, Length height) {
  return (type.width <= width && type.height <= height) ||
         (type.may_rotate && type.height <= width && type.width <= height);
}

constexpr int kAnyStages = std::numeric_limits<int>::max() - 2;

/// Cutting sheets as the solvers see it: whole numbers, no labels, no kerf and no margin.
struct SheetInstance {
  std::vector<ItemType> types;
  std::vector<StockSize> stock;
  /// For guillotine cuts: the rounds of cuts, in alternating directions and starting either way.
  /// One trim for each part may follow.
  int stages = kAnyStages;
};

/// Sheets that are all cut alike.
struct SheetPattern {
  std::uint32_t stock = 0;
  Layout pieces;
  std::int64_t count = 1;
};

using SheetLayout = std::vector<SheetPattern>;

[[nodiscard]] inline Cost cost_of(const SheetInstance& instance, const SheetLayout& layout) {
  Cost cost = 0;
  for (const SheetPattern& pattern : layout)
    cost += instance.stock[pattern.stock].price * pattern.count;
  return cost;
}

}  // namespace packproof
