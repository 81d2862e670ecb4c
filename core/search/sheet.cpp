#include "core/search/sheet.hpp"

#include <utility>

namespace packproof {

Area Sheet::slack() const {
  Area free = 0;
  for (std::size_t step = 0; step < floor.size(); ++step) {
    const Length end = step + 1 < floor.size() ? floor[step + 1].x : width;
    free += Area{end - floor[step].x} * (height - floor[step].y);
  }
  return free - piece_area();
}

Sheet sheet_of(const StripInstance& instance, Length height, bool transposed) {
  Sheet sheet{instance.width, height, instance.types};
  if (transposed) {
    std::swap(sheet.width, sheet.height);
    for (ItemType& type : sheet.types) std::swap(type.width, type.height);
  }
  return sheet;
}

void transpose(Layout& layout) {
  for (Piece& piece : layout) std::swap(piece.x, piece.y);
}

}  // namespace packproof
