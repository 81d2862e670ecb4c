#include "core/model/instance.hpp"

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

Length height_of(const StripInstance& instance, const Layout& layout) {
  Length height = 0;
  for (const Piece& piece : layout) height = std::max(height, top_of(instance, piece));
  return height;
}

void transpose(Layout& layout) {
  for (Piece& piece : layout) std::swap(piece.x, piece.y);
}

}  // namespace packproof
