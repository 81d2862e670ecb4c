#pragma once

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
struct Certificate {
  Axis axis = Axis::kAcross;
  Length height = 0;  ///< Only for slices along the strip.
  /// The knapsack rounds sizes and capacity down to multiples of this, which only lets more in.
  Length unit = 1;
  std::vector<Price> prices = {};  ///< One for each type.

  friend bool operator==(const Certificate&, const Certificate&) = default;
};

/// A certificate worked through.
struct Appraisal {
  Area total = 0;                ///< What all pieces are worth, each lying the cheaper way.
  std::int64_t slice_worth = 0;  ///< No slice is worth more.
  Length bound = 0;              ///< The height that this proves; 0 for none.
};

/// Of more pieces of a type than this, a slice is allowed all in each orientation.
constexpr std::int64_t kMostPiecesTurnedOneByOne = 4;

/// Works a certificate through in whole numbers, by a plain dynamic programme that shares no code
/// with the solvers. Nothing if it is malformed, or would take more than about a second.
[[nodiscard]] std::optional<Appraisal> appraise(const StripInstance& instance,
                                                const Certificate& certificate);

}  // namespace packproof
