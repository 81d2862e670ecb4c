#pragma once

#include <span>
#include <vector>

#include "core/model/instance.hpp"

namespace packproof {

/// No stock that holds a worth of `total` costs less than this, if one sheet of each row holds at
/// most `holds`. It is `out_of_stock` if even all of it holds less.
///
/// A covering knapsack, by branch and bound. If that takes too long, it gives the cost with
/// fractions of sheets allowed. Requires worths of at most 2⁶⁴ for a sheet and 2⁸⁴ in all.
[[nodiscard]] Cost least_cost_to_hold(const StripInstance& instance, std::span<const Area> holds,
                                      Area total);

/// The same for any stock, but at most `most`.
[[nodiscard]] Cost least_cost_to_hold(const std::vector<StockSize>& stock,
                                      std::span<const Area> holds, Area total, Cost most);

}  // namespace packproof
