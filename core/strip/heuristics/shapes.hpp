#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "core/model/instance.hpp"

namespace packproof {

constexpr std::uint32_t kNoShape = std::numeric_limits<std::uint32_t>::max();

/// A type, one way round.
struct Shape {
  Length width = 0;
  Length height = 0;
  std::uint32_t type = 0;
  bool rotated = false;
  std::uint32_t twin = kNoShape;  ///< The index of the same type the other way round.
};

/// The shapes of the types that have pieces, as far as they fit within width × height.
/// Sorted by width, then height, then type.
[[nodiscard]] std::vector<Shape> shapes_of(const std::vector<ItemType>& types, Length width,
                                           Length height);

/// The indices of such shapes, sorted by height, then width.
[[nodiscard]] std::vector<std::uint32_t> order_by_height(const std::vector<Shape>& shapes);

}  // namespace packproof
