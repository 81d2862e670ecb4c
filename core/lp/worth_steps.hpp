#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/model/integers.hpp"

namespace packproof {

/// The most that each length can be worth, kept as the lengths at which that rises (Nemhauser and
/// Ullmann 1969). There are no more of them than sums of sizes, however fine the grid is.
class WorthSteps {
 public:
  struct Step {
    Length length = 0;
    std::int64_t worth = 0;
  };

  /// The same up to `limit`, if one of two more pieces may go in. An empty Step is no piece.
  [[nodiscard]] WorthSteps with_one_of(Step piece, Step other, Length limit) const;

  /// Requires length ≥ 0.
  [[nodiscard]] std::int64_t at(Length length) const;
  [[nodiscard]] std::size_t size() const { return steps_.size(); }

 private:
  /// The higher of this, and of `base` with the piece.
  [[nodiscard]] WorthSteps merged(const WorthSteps& base, Step piece, Length limit) const;

  std::vector<Step> steps_ = std::vector<Step>(1);
};

}  // namespace packproof
