#pragma once

#include <vector>

#include "core/model/bound.hpp"
#include "core/model/instance.hpp"

namespace packproof {

// Quick bounds on the cost of stock. All hold for free layouts, and so for guillotine cuts too.

/// Whether one sheet holds a piece of each type together.
[[nodiscard]] bool can_share(const StockSize& size, const ItemType& a, const ItemType& b);

/// The cheapest stock that has the area of the pieces.
[[nodiscard]] Bound stock_area_bound(const StripInstance& instance);

/// The same for the pieces that fit only some of the sizes in stock, with those sizes alone.
[[nodiscard]] Bound large_stock_bound(const StripInstance& instance);

/// Large pieces of which no two fit one sheet, found greedily. Each needs its own.
[[nodiscard]] Bound lone_pieces_bound(const StripInstance& instance);

/// The area bound once a dual feasible function has changed the widths, and another the heights
/// (Fekete and Schepers 2004). It takes the best of many pairs. The functions are made for the
/// largest sheet; they are superadditive, so a smaller sheet may be changed like a piece.
[[nodiscard]] Bound rounded_sizes_bound(const StripInstance& instance);

[[nodiscard]] std::vector<Bound> sheet_bounds(const StripInstance& instance);

/// The same in the words of bars.
[[nodiscard]] std::vector<Bound> stock_bar_bounds(const StripInstance& instance);

}  // namespace packproof
