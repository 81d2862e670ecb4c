#include "core/model/patterns.hpp"

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <utility>

namespace packproof {
namespace {

bool lies_before(const Piece& a, const Piece& b) {
  return std::tie(a.y, a.x, a.type, a.rotated) < std::tie(b.y, b.x, b.type, b.rotated);
}

}  // namespace

SheetLayout patterns_of(const Layout& layout) {
  SheetLayout sheets;
  for (const Piece& piece : layout) {
    const auto number = static_cast<std::size_t>(piece.z);
    if (number >= sheets.size()) sheets.resize(number + 1);
    sheets[number].stock = piece.stock;
    sheets[number].pieces.push_back({piece.x, piece.y, piece.type, piece.rotated});
  }
  // Most sheets are like the one before, which saves sorting them.
  const auto gather = [&] {
    SheetLayout patterns;
    for (SheetPattern& sheet : sheets) {
      if (!patterns.empty() && patterns.back().stock == sheet.stock &&
          patterns.back().pieces == sheet.pieces) {
        patterns.back().count += sheet.count;
      } else if (!sheet.pieces.empty()) {
        patterns.push_back(std::move(sheet));
      }
    }
    sheets = std::move(patterns);
  };
  gather();
  for (SheetPattern& sheet : sheets)
    std::sort(sheet.pieces.begin(), sheet.pieces.end(), lies_before);
  std::sort(sheets.begin(), sheets.end(), [](const SheetPattern& a, const SheetPattern& b) {
    if (a.stock != b.stock) return a.stock < b.stock;
    return std::lexicographical_compare(a.pieces.begin(), a.pieces.end(), b.pieces.begin(),
                                        b.pieces.end(), lies_before);
  });
  gather();
  return sheets;
}

Layout layout_of(const SheetLayout& patterns) {
  Layout layout;
  Length number = 0;
  for (const SheetPattern& pattern : patterns) {
    for (std::int64_t copy = 0; copy < pattern.count && !pattern.pieces.empty(); ++copy, ++number) {
      for (const Piece& piece : pattern.pieces)
        layout.push_back({piece.x, piece.y, piece.type, piece.rotated,
                          static_cast<std::uint16_t>(pattern.stock), number});
    }
  }
  return layout;
}

Cost cost_of(const std::vector<StockSize>& stock, const SheetLayout& patterns) {
  Cost cost = 0;
  for (const SheetPattern& pattern : patterns) cost += stock[pattern.stock].price * pattern.count;
  return cost;
}

Area area_of(const std::vector<ItemType>& types, const Layout& pieces) {
  Area area = 0;
  for (const Piece& piece : pieces)
    area += product(types[piece.type].width, types[piece.type].height);
  return area;
}

std::vector<Rectangle> footprints_of(const std::vector<ItemType>& types, const Layout& pieces) {
  std::vector<Rectangle> places;
  places.reserve(pieces.size());
  for (const Piece& piece : pieces) {
    const ItemType& type = types[piece.type];
    places.push_back(
        {piece.x, piece.y, type.placed_width(piece.rotated), type.placed_height(piece.rotated)});
  }
  return places;
}

double fill_of(const StripInstance& instance, const SheetPattern& pattern) {
  return static_cast<double>(area_of(instance.types, pattern.pieces)) /
         static_cast<double>(instance.stock[pattern.stock].area());
}

}  // namespace packproof
