#include "core/strip/heuristics/placement_rules.hpp"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>
#include <vector>

namespace packproof {
namespace {

/// Lets a box in from the top right, and moves it down and left in turn.
template <typename Slide>
Box settle(Packing& packing, Length width, Length height, Slide slide) {
  Box box{packing.instance().width - width, packing.height(), width, height};
  for (;;) {
    box.y = packing.fallen_y(box);
    packing.trace()(trace::Probed{box.x, box.y});
    const Length x = slide(box);
    if (x == box.x) return box;
    box.x = x;
    packing.trace()(trace::Probed{box.x, box.y});
  }
}

/// The first x to the left where nothing holds the box up, or `limit`.
Length first_unsupported(Packing& packing, Box box, Length limit) {
  if (box.y == 0) return limit;
  const std::vector<Box>& boxes = packing.boxes_by_x();
  packing.count_visits(boxes.size());
  std::for_each(boxes.rbegin(), boxes.rend(), [&](const Box& other) {
    if (other.top() == box.y && box.shares_x(other)) box.x = other.x - box.width;
  });
  return std::max(box.x, limit);
}

/// Its inner loop is so short that even a test for an observer would show.
template <bool kWatched>
Box best_corner(Packing& packing, Length width, Length height) {
  const auto cost = [&](const Box& box) {
    return std::tuple(std::max(packing.height(), box.top()), std::max(packing.right(), box.right()),
                      box.y, box.x);
  };
  Box best{0, packing.height(), width, height};
  for (const Box& old : packing.boxes()) {
    const Length left = old.x - width;
    const Length below = old.y - height;
    const std::array<std::pair<Length, Length>, 8> corners = {{{old.right(), old.y},
                                                               {old.right(), old.top() - height},
                                                               {old.x, old.top()},
                                                               {old.right() - width, old.top()},
                                                               {old.right(), old.top()},
                                                               {old.right(), below},
                                                               {left, old.top()},
                                                               {left, below}}};
    for (const auto& [x, y] : corners) {
      const Box box{x, y, width, height};
      if (cost(box) >= cost(best)) continue;
      const bool fits = packing.is_free(box, old);
      if constexpr (kWatched) packing.trace()(trace::Probed{x, y, fits});
      if (fits) best = box;
    }
  }
  packing.count_visits(12 * packing.boxes().size());
  return best;
}

}  // namespace

Box bottom_left(Packing& packing, Length width, Length height) {
  return settle(packing, width, height, [&](const Box& box) { return packing.slid_x(box); });
}

Box improved_bottom_left(Packing& packing, Length width, Length height) {
  return settle(packing, width, height, [&](const Box& box) {
    return first_unsupported(packing, box, packing.slid_x(box));
  });
}

Box bottom_left_fill(Packing& packing, Length width, Length height) {
  Box box{0, 0, width, height};
  for (;;) {
    // No height below the lowest top of the pieces in the way can do better.
    Length next_y = packing.height();
    box.x = 0;
    for (const Box& other : packing.boxes_by_x()) {
      if (other.x >= box.right()) break;
      if (!box.shares_y(other)) continue;
      box.x = std::max(box.x, other.right());
      next_y = std::min(next_y, other.top());
    }
    packing.count_visits(packing.boxes().size());
    const bool fits = box.right() <= packing.instance().width;
    packing.trace()(trace::Probed{fits ? box.x : 0, box.y, fits});
    if (fits) return box;
    box.y = next_y;
  }
}

Box least_enclosing_rectangle(Packing& packing, Length width, Length height) {
  return packing.trace().watched() ? best_corner<true>(packing, width, height)
                                   : best_corner<false>(packing, width, height);
}

Box normal_pattern_shift(Packing& packing, Length width, Length height) {
  // The start seed; and for a later piece the way out if it is too wide for every seed.
  Box best{0, packing.height(), width, height};
  const auto try_seed = [&](const Box& old, Box box, bool falls) {
    const bool fits = packing.is_free(box, old);
    packing.trace()(trace::Probed{box.x, box.y, fits});
    if (!fits) return;
    (falls ? box.y : box.x) = falls ? packing.fallen_y(box) : packing.slid_x(box);
    if (std::tie(box.y, box.x) < std::tie(best.y, best.x)) best = box;
  };
  for (const Box& old : packing.boxes()) {
    if (old.top() <= best.y) try_seed(old, {old.x, old.top(), width, height}, false);
    try_seed(old, {old.right(), old.y, width, height}, true);
  }
  return best;
}

void place_either_way(Packing& packing, PlacementRule rule, std::uint32_t type) {
  const ItemType& item = packing.instance().types[type];
  const Box flat = rule(packing, item.width, item.height);
  const Box turned = item.may_rotate ? rule(packing, item.height, item.width) : flat;
  const bool rotated = turned.top() < flat.top();
  packing.put(type, rotated, rotated ? turned : flat);
}

}  // namespace packproof
