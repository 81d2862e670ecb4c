#pragma once

#include <cstdint>
#include <vector>

#include "core/model/instance.hpp"

namespace packproof {

/// The four families of Boschetti and Montaletti 2010, f¹ to f⁴.
enum class Family : std::uint8_t { kRounding, kThreshold, kStaircase, kCounting };

/// A dual feasible function: it changes sizes so that whatever fitted a capacity together still
/// fits the changed capacity. The area bound of the changed sizes is therefore a bound too.
///
/// - f¹ rounds down to multiples of capacity / (α + 1), then stretches by (α + 1) / α. It is scaled
///   by α here, to stay in whole numbers.
/// - f² drops sizes below α, and gives the whole capacity to those above capacity − α.
/// - f³ counts half steps of α: down for small sizes, and by what is left beside them for large
/// ones.
/// - f⁴ gives 1 to each size from α to half the capacity, and to a large size the number of such
///   pieces that it displaces. It holds only for the pieces that it was made from.
class DualFeasible {
 public:
  /// Requires α ≥ 1; for f¹ α ≤ 100,000, and for the others 2α ≤ the strip's width.
  DualFeasible(Family family, Length alpha, const StripInstance& instance);

  [[nodiscard]] Length operator()(Length size) const;

 private:
  /// The narrowest pieces of a width of at least α, by width.
  struct Group {
    Length width = 0;
    Length widths_before = 0;
    std::int64_t pieces_before = 0;
    std::int64_t pieces = 0;
  };

  /// The most pieces of those groups that fit side by side.
  [[nodiscard]] std::int64_t most_within(Length room) const;

  Family family_;
  Length alpha_;
  Length capacity_;
  std::vector<Group> groups_;
};

}  // namespace packproof
