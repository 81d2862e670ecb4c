#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/engine/engine.hpp"
#include "core/sheets/search/cut_tree.hpp"

namespace packproof {

/// Fills an empty sheet with the most valuable bands of parts, by nested knapsacks (Gilmore and
/// Gomory 1965): parts into a band of each thickness, then bands into the sheet.
///
/// The knapsacks take any number of a part, so some of those chosen may have to be left out. On a
/// very long side they round sizes up to a coarser grid. O(types · cells).
class TwoStageFiller {
 public:
  /// Takes its parts off `left`. Requires an empty sheet that allows two stages.
  void fill(CutTree& sheet, const std::vector<ItemType>& types, std::span<const double> values,
            std::vector<std::int32_t>& left, Work& spent);

 private:
  /// An unbounded knapsack that takes its wares one by one.
  class Table {
   public:
    void reset(Length capacity);
    /// Returns the most that the capacity is then worth.
    double add(Length size, double value, Work& spent);
    /// The numbers, in the order of `add`, of the wares that are worth that, the last added first.
    [[nodiscard]] std::vector<std::uint32_t> choice() const;

   private:
    Length unit_ = 1;
    std::vector<float> best_;
    std::vector<std::size_t> sizes_;
    std::vector<float> values_;
  };

  Table parts_;
  Table bands_;
};

}  // namespace packproof
