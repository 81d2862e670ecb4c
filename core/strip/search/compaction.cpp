#include "core/strip/search/compaction.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <tuple>
#include <utility>

namespace packproof {

std::vector<FloorStep> let_fall(const FitQuery& query, Layout& layout, std::vector<Hole>* holes) {
  std::sort(layout.begin(), layout.end(),
            [](const Piece& a, const Piece& b) { return std::tie(a.y, a.x) < std::tie(b.y, b.x); });
  std::map<Length, Length> outline = {{0, 0}, {query.width, 0}};
  for (Piece& piece : layout) {
    const ItemType& type = query.types[piece.type];
    const Length right = piece.x + type.placed_width(piece.rotated);
    const auto first = std::prev(outline.upper_bound(piece.x));
    auto end = first;
    piece.y = 0;
    for (; end->first < right; ++end) piece.y = std::max(piece.y, end->second);
    if (holes != nullptr) {
      FitQuery room{right - piece.x, piece.y, {}, {}};
      for (auto step = first; step != end; ++step)
        room.floor.push_back({std::max<Length>(0, step->first - piece.x), step->second});
      if (room.slack() > 0) holes->push_back({piece.x, std::move(room)});
    }
    end = outline.try_emplace(end, right, std::prev(end)->second);
    outline.erase(outline.lower_bound(piece.x), end);
    outline.emplace_hint(end, piece.x, piece.y + type.placed_height(piece.rotated));
  }
  std::vector<FloorStep> steps;
  for (const auto& [x, y] : outline) {
    if (x < query.width) steps.push_back({x, y});
  }
  return steps;
}

void mirror(const FitQuery& query, Layout& layout, bool across, bool along) {
  for (Piece& piece : layout) {
    const ItemType& type = query.types[piece.type];
    if (across) piece.x = query.width - piece.x - type.placed_width(piece.rotated);
    if (along) piece.y = query.height - piece.y - type.placed_height(piece.rotated);
  }
}

}  // namespace packproof
