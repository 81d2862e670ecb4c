#include "core/strip/heuristics/shapes.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace packproof {

std::vector<Shape> shapes_of(const std::vector<ItemType>& types, Length width, Length height) {
  std::vector<Shape> shapes;
  for (std::uint32_t index = 0; index < types.size(); ++index) {
    const ItemType& type = types[index];
    if (type.count == 0) continue;
    if (type.width <= width && type.height <= height) {
      shapes.push_back({type.width, type.height, index, false});
    }
    if (type.may_rotate && type.height <= width && type.width <= height) {
      shapes.push_back({type.height, type.width, index, true});
    }
  }
  std::sort(shapes.begin(), shapes.end(), [](const Shape& a, const Shape& b) {
    return std::tie(a.width, a.height, a.type) < std::tie(b.width, b.height, b.type);
  });

  std::vector<std::uint32_t> first_shape(types.size(), kNoShape);
  for (std::uint32_t index = 0; index < shapes.size(); ++index) {
    std::uint32_t& first = first_shape[shapes[index].type];
    if (first == kNoShape) {
      first = index;
    } else {
      shapes[first].twin = index;
      shapes[index].twin = first;
    }
  }
  return shapes;
}

std::vector<std::uint32_t> order_by_height(const std::vector<Shape>& shapes) {
  std::vector<std::uint32_t> order(shapes.size());
  std::iota(order.begin(), order.end(), 0U);
  std::sort(order.begin(), order.end(), [&](std::uint32_t a, std::uint32_t b) {
    return std::tie(shapes[a].height, a) < std::tie(shapes[b].height, b);
  });
  return order;
}

}  // namespace packproof
