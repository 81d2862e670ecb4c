#include "core/strip/heuristics/pieces.hpp"

#include <algorithm>
#include <tuple>

namespace packproof {

Area size_by(Order order, const ItemType& type) {
  switch (order) {
    case Order::kHeight:
      return type.height;
    case Order::kWidth:
      return type.width;
    case Order::kPerimeter:
      return 2 * (type.width + type.height);
    default:
      return type.area();
  }
}

std::vector<std::uint32_t> pieces_of(const StripInstance& instance) {
  std::vector<std::uint32_t> pieces;
  for (std::uint32_t type = 0; type < instance.types.size(); ++type) {
    pieces.insert(pieces.end(), instance.types[type].count, type);
  }
  return pieces;
}

std::vector<std::uint32_t> pieces_by(Order order, const StripInstance& instance) {
  const auto key = [&](std::uint32_t index) {
    const ItemType& type = instance.types[index];
    return std::tuple(size_by(order, type), type.width, type.height, index);
  };
  std::vector<std::uint32_t> pieces = pieces_of(instance);
  std::sort(pieces.begin(), pieces.end(),
            [&](std::uint32_t a, std::uint32_t b) { return key(a) > key(b); });
  return pieces;
}

}  // namespace packproof
