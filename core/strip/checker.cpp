#include "core/strip/checker.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <queue>
#include <utility>

namespace packproof {

std::string corner_text(const Job& /*job*/, const Placement& piece) {
  return "at (" + piece.x.to_string() + ", " + piece.y.to_string() + ')';
}

std::optional<std::string> outside_strip(const Job& job, const Placement& piece) {
  if (piece.x >= job.margin && piece.y >= job.margin &&
      piece.x + piece.width + job.margin <= job.width)
    return std::nullopt;
  return job.margin > 0 ? "is not inside the margins" : "is not inside the strip";
}

/// Pieces enter the sweep line at their bottom and leave it a kerf above their top. Those on the
/// line are disjoint, so a newcomer can only meet its two neighbours.
Clash rectangle_clash(const Job& job, const Plan& plan) {
  using Line = std::map<Measure, const Placement*>;
  using Exit = std::pair<Measure, Line::iterator>;
  const auto later = [](const Exit& a, const Exit& b) { return a.first > b.first; };
  Line line;
  std::priority_queue<Exit, std::vector<Exit>, decltype(later)> exits(later);
  for (const Placement* piece : from_the_bottom(plan)) {
    for (; !exits.empty() && exits.top().first <= piece->y; exits.pop()) {
      line.erase(exits.top().second);
    }
    const auto right = line.lower_bound(piece->x);
    const Placement* other = nullptr;
    if (right != line.end() && right->first < piece->x + piece->width + job.kerf) {
      other = right->second;
    } else if (right != line.begin()) {
      const Placement* left = std::prev(right)->second;
      if (piece->x < left->x + left->width + job.kerf) other = left;
    }
    if (other != nullptr) return std::pair(piece, other);
    exits.emplace(piece->y + piece->height + job.kerf, line.emplace_hint(right, piece->x, piece));
  }
  return std::nullopt;
}

Measure strip_height(const Job& job, const Plan& plan) {
  Measure top;
  for (const Placement& piece : plan.placements) top = std::max(top, piece.y + piece.height);
  return top + job.margin;
}

std::vector<const Placement*> from_the_bottom(const Plan& plan) {
  std::vector<const Placement*> by_bottom;
  by_bottom.reserve(plan.placements.size());
  for (const Placement& piece : plan.placements) by_bottom.push_back(&piece);
  std::stable_sort(by_bottom.begin(), by_bottom.end(),
                   [](const Placement* a, const Placement* b) { return a->y < b->y; });
  return by_bottom;
}

}  // namespace packproof
