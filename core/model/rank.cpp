#include "core/model/rank.hpp"

#include <algorithm>
#include <cstring>
#include <tuple>
#include <vector>

#include "core/model/material_parts.hpp"
#include "core/model/sawing.hpp"

namespace packproof {

std::string Rank::key() const {
  // The bits of a double that is not negative sort as it does.
  std::uint64_t offcut_bits = 0;
  std::memcpy(&offcut_bits, &offcut, sizeof offcut_bits);
  std::string text;
  for (const Area part : {left_out >> 64U, left_out, Area{height}, Area{free_sheets},
                          Area{~offcut_bits}, Area{cuts}, Area{patterns}}) {
    for (int shift = 60; shift >= 0; shift -= 4)
      text += static_cast<char>('a' + ((part >> shift) & 15));
  }
  return text;
}

Rank& Rank::operator+=(const Rank& other) {
  left_out += other.left_out;
  height += other.height;
  free_sheets += other.free_sheets;
  offcut += other.offcut;
  cuts += other.cuts;
  patterns += other.patterns;
  return *this;
}

bool operator<(const Rank& a, const Rank& b) {
  return std::tie(a.left_out, a.height, a.free_sheets, b.offcut, a.cuts, a.patterns) <
         std::tie(b.left_out, b.height, b.free_sheets, a.offcut, b.cuts, b.patterns);
}

Tidiness tidiness_of(const StripInstance& instance, const SheetPattern& pattern) {
  const std::vector<Rectangle> parts = footprints_of(instance.types, pattern.pieces);
  const StockSize& size = instance.stock[pattern.stock];
  const Sawing sawing = saw({0, 0, size.width, size.height}, parts, {.stages = instance.stages});
  const bool sawn = !sawing.cuts.empty() || parts.size() == 1;
  return {sawing.largest_offcut(),
          static_cast<std::int64_t>(sawn ? sawing.cuts.size() : 4 * parts.size())};
}

Rank rank_of(const StripInstance& instance, const SheetLayout& patterns) {
  Rank rank{.left_out = instance.total_area(),
            .height = cost_of(instance.stock, patterns),
            .patterns = static_cast<std::int64_t>(patterns.size())};
  for (const SheetPattern& pattern : patterns) {
    const Tidiness own = tidiness_of(instance, pattern);
    rank.left_out -= area_of(instance.types, pattern.pieces) * pattern.count;
    rank.cuts += own.cuts * pattern.count;
    if (rank.height == 0) rank.free_sheets += pattern.count;
    if (rank.height == 0 || instance.stock[pattern.stock].price > 0)
      rank.offcut = std::max(rank.offcut, own.offcut);
  }
  return rank;
}

Rank rank_of(const StripInstance& instance, const Layout& layout) {
  if (instance.material_count() > 1) {
    const std::vector<MaterialPart> parts = split_by_material(instance);
    const std::vector<Layout> layouts = split_layout(instance, parts, layout);
    Rank sum;
    for (std::size_t index = 0; index < parts.size(); ++index)
      sum += rank_of(parts[index].instance, layouts[index]);
    return sum;
  }
  if (instance.stock.empty()) return {.height = height_of(instance, layout)};
  return rank_of(instance, patterns_of(layout));
}

}  // namespace packproof
