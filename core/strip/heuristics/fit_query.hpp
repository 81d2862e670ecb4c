#pragma once

#include <vector>

#include "core/model/instance.hpp"

namespace packproof {

/// Where a skyline steps to a new height. It stays there until the next step's x.
struct FloorStep {
  Length x = 0;
  Length y = 0;

  friend bool operator==(const FloorStep&, const FloorStep&) = default;
};

/// The question "do these pieces fit into this rectangle, above this floor?"
struct FitQuery {
  Length width = 0;
  Length height = 0;
  std::vector<ItemType> types;  ///< Numbered as in the instance; a count may be 0.
  std::vector<FloorStep> floor = {{0, 0}};

  [[nodiscard]] std::int64_t piece_count() const { return packproof::piece_count(types); }
  [[nodiscard]] Area piece_area() const { return total_area(types); }
  [[nodiscard]] double mean_piece_area() const {
    return static_cast<double>(piece_area()) / static_cast<double>(piece_count());
  }

  /// The area above the floor that stays empty if everything fits. Negative if it cannot.
  [[nodiscard]] Area slack() const;
};

/// All of an instance under a target height; if `transposed`, with the axes exchanged.
[[nodiscard]] FitQuery fit_query(const StripInstance& instance, Length height, bool transposed);

}  // namespace packproof
