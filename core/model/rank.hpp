#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>

#include "core/model/patterns.hpp"

namespace packproof {

/// How good a layout is. The first member that differs decides, and less is better but for the
/// offcut. Without stock only the height counts.
struct Rank {
  Area left_out = 0;  ///< The area of the pieces for which the stock did not last.
  Length height = 0;  ///< Or the cost.
  /// Their number, if the layout costs nothing. Or else it would take more of them for their
  /// offcuts' sake.
  std::int64_t free_sheets = 0;
  double offcut = 0;  ///< The area of the largest; on a sheet that is paid for, if any is.
  std::int64_t cuts = 0;
  std::int64_t patterns = 0;

  /// Worse than that of any layout.
  [[nodiscard]] static Rank none() { return {Area{1} << 120U, std::numeric_limits<Length>::max()}; }

  /// Whether it places more or costs less, and does not merely break a tie.
  [[nodiscard]] bool gains_on(const Rank& other) const {
    return left_out != other.left_out ? left_out < other.left_out : height < other.height;
  }

  /// Sorts as the ranks do. JavaScript has no number that would hold them.
  [[nodiscard]] std::string key() const;

  /// The rank of several materials is the sum of theirs.
  Rank& operator+=(const Rank& other);

  friend bool operator<(const Rank& a, const Rank& b);
  friend bool operator==(const Rank&, const Rank&) = default;
};

/// What one sheet of a pattern adds to a Rank.
struct Tidiness {
  double offcut = 0;
  std::int64_t cuts = 0;  ///< If no saw can part its pieces, four for each.
};

[[nodiscard]] Tidiness tidiness_of(const StripInstance& instance, const SheetPattern& pattern);

/// The first requires distinct patterns of one material.
[[nodiscard]] Rank rank_of(const StripInstance& instance, const SheetLayout& patterns);
[[nodiscard]] Rank rank_of(const StripInstance& instance, const Layout& layout);

}  // namespace packproof
