#pragma once

#include "core/model/integers.hpp"

namespace packproof {

/// A rectangle on the grid, by its lower left corner.
struct Box {
  Length x = 0;
  Length y = 0;
  Length width = 0;
  Length height = 0;

  [[nodiscard]] Length right() const { return x + width; }
  [[nodiscard]] Length top() const { return y + height; }
  [[nodiscard]] bool shares_x(const Box& other) const {
    return x < other.right() && other.x < right();
  }
  [[nodiscard]] bool shares_y(const Box& other) const { return y < other.top() && other.y < top(); }
};

}  // namespace packproof
