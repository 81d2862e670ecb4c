#include "core/sheets/search/excerpt.hpp"

#include <algorithm>
#include <utility>

namespace packproof {
namespace {

std::vector<std::uint32_t> types_on(const SheetLayout& sheets) {
  std::vector<std::uint32_t> types;
  for (const SheetPattern& sheet : sheets) {
    for (const Piece& piece : sheet.pieces)
      types.insert(types.end(), static_cast<std::size_t>(sheet.count), piece.type);
  }
  return types;
}

}  // namespace

Excerpt::Excerpt(const StripInstance& whole, std::vector<std::uint32_t> pieces)
    : instance{.width = whole.width,
               .types = {},
               .guillotine = whole.guillotine,
               .stages = whole.stages} {
  std::sort(pieces.begin(), pieces.end());
  for (const std::uint32_t type : pieces) {
    if (types_.empty() || types_.back() != type) {
      types_.push_back(type);
      const ItemType& own = whole.types[type];
      instance.types.push_back({own.width, own.height, 0, own.may_rotate});
    }
    ++instance.types.back().count;
  }
}

Excerpt::Excerpt(const StripInstance& whole, const SheetLayout& sheets)
    : Excerpt(whole, types_on(sheets)) {}

Layout Excerpt::into(Layout pieces) const {
  for (Piece& piece : pieces)
    piece.type = static_cast<std::uint32_t>(
        std::lower_bound(types_.begin(), types_.end(), piece.type) - types_.begin());
  return pieces;
}

Layout Excerpt::out_of(Layout pieces) const {
  for (Piece& piece : pieces) piece.type = types_[piece.type];
  return pieces;
}

}  // namespace packproof
