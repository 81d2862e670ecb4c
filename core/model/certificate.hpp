#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/model/instance.hpp"

namespace packproof {

/// What one slice of a piece costs, as its type stands and turned.
struct Price {
  std::int32_t upright = 0;
  std::int32_t turned = 0;

  [[nodiscard]] std::int32_t of(bool rotated) const { return rotated ? turned : upright; }

  friend bool operator==(const Price&, const Price&) = default;
};

/// Prices that prove a lower bound, whoever chose them and however.
///
/// Cut a layout into slices one step thick. A slice holds pieces side by side, and no piece twice,
/// so a knapsack gives the most that it can be worth. All slices together are worth what the
/// pieces are, so there are at least that total divided by that most.
///
/// Slices across the strip bound its height. Slices along it, `height` long, bound its width: if
/// more are needed than the strip is wide, no layout is as low as `height`.
///
/// With stock the prices bound the cost, in the ways that stock_certificate.hpp describes.
struct Certificate {
  Axis axis = Axis::kAcross;
  Length height = 0;  ///< Only for slices along the strip.
  /// The knapsack rounds sizes and capacity down to multiples of this, which only lets more in.
  Length unit = 1;
  std::vector<Price> prices = {};  ///< One for each type.
  /// With stock: a second price for each type, for slices along a sheet; or none.
  std::vector<Price> lane_prices = {};
  Length lane_unit = 1;

  /// With stock: what a whole piece is worth, lying this way.
  [[nodiscard]] Area worth_of(std::size_t type, bool rotated) const {
    return Area{prices[type].of(rotated)} *
           (lane_prices.empty() ? 1 : lane_prices[type].of(rotated));
  }

  friend bool operator==(const Certificate&, const Certificate&) = default;
};

/// A certificate worked through.
struct Appraisal {
  Area total = 0;                       ///< What all pieces are worth, each lying the cheaper way.
  std::int64_t slice_worth = 0;         ///< No slice is worth more.
  Length bound = 0;                     ///< The height that this proves; 0 for none.
  std::vector<Area> sheet_worths = {};  ///< With stock: no sheet of a row is worth more.
};

/// Of more pieces of a type than this, a slice is allowed all in each orientation.
constexpr std::int64_t kMostPiecesTurnedOneByOne = 4;

/// The most that pieces side by side in a slice this long are worth, with sizes rounded down to
/// the unit. A type's width lies in the slice. Nothing if a price is negative, or it would take too
/// long.
[[nodiscard]] std::optional<std::int64_t> dearest_slice_of(const std::vector<ItemType>& types,
                                                           const std::vector<Price>& prices,
                                                           Length capacity, Length unit);

/// Works a certificate through in whole numbers, by a plain dynamic programme that shares no code
/// with the solvers. Nothing if it is malformed, or would take more than about a second.
[[nodiscard]] std::optional<Appraisal> appraise(const StripInstance& instance,
                                                const Certificate& certificate);

}  // namespace packproof
