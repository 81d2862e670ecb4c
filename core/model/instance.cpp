#include "core/model/instance.hpp"

#include <numeric>
#include <utility>

namespace packproof {

std::vector<ItemType> exchanged(std::vector<ItemType> types) {
  for (ItemType& type : types) std::swap(type.width, type.height);
  return types;
}

std::int64_t piece_count(const std::vector<ItemType>& types) {
  std::int64_t count = 0;
  for (const ItemType& type : types) count += type.count;
  return count;
}

Area total_area(const std::vector<ItemType>& types) {
  Area area = 0;
  for (const ItemType& type : types) area += type.area() * type.count;
  return area;
}

std::vector<std::uint32_t> largest_first(const std::vector<ItemType>& types) {
  std::vector<std::uint32_t> order(types.size());
  std::iota(order.begin(), order.end(), 0U);
  std::stable_sort(order.begin(), order.end(), [&](std::uint32_t a, std::uint32_t b) {
    return types[a].area() > types[b].area();
  });
  return order;
}

Cost StripInstance::out_of_stock() const {
  Cost dearest = 0;
  for (const StockSize& size : stock) dearest = std::max(dearest, size.price);
  return dearest * piece_count() + 1;
}

Length height_of(const StripInstance& instance, const Layout& layout) {
  Length height = 0;
  for (const Piece& piece : layout) height = std::max(height, top_of(instance, piece));
  return height;
}

void transpose(Layout& layout) {
  for (Piece& piece : layout) std::swap(piece.x, piece.y);
}

}  // namespace packproof
