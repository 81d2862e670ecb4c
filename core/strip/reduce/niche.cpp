#include "core/strip/reduce/niche.hpp"

#include <algorithm>
#include <tuple>

#include "core/strip/heuristics/linked_skyline.hpp"
#include "core/strip/heuristics/pieces.hpp"
#include "core/strip/heuristics/shapes.hpp"

namespace packproof {
namespace {

struct Niche {
  LinkedSkyline skyline;
  Length height = 0;
  std::vector<ItemType> types;  ///< Those that stay out have a count of 0.
};

/// Gives each gap the first shape that fits.
std::optional<Layout> fill(Niche niche, const std::vector<Shape>& shapes, Allowance& allowance) {
  Layout layout;
  for (std::int64_t left = piece_count(niche.types); left > 0;) {
    const Gap<Length> gap = niche.skyline.lowest_gap(niche.height);
    allowance -= 10 + static_cast<Allowance>(shapes.size()) / 4;
    if (gap.y == niche.height || allowance < 0) return std::nullopt;
    const auto shape = std::find_if(shapes.begin(), shapes.end(), [&](const Shape& each) {
      return niche.types[each.type].count > 0 && each.width <= gap.width &&
             gap.y + each.height <= niche.height;
    });
    if (shape == shapes.end()) {
      niche.skyline.cover(gap, gap.width, gap.lower_rise(), true);
      continue;
    }
    const bool at_left = gap.goes_left(shape->height);
    layout.push_back({gap.x_for(shape->width, at_left), gap.y, shape->type, shape->rotated});
    niche.skyline.cover(gap, shape->width, shape->height, at_left);
    --niche.types[shape->type].count;
    --left;
  }
  return layout;
}

}  // namespace

std::optional<Layout> fill_niche(const StripInstance& instance, const std::vector<Stair>& stairs,
                                 Allowance& allowance) {
  allowance -= static_cast<Allowance>(instance.types.size() + stairs.size());
  const Length widest = instance.width - stairs.back().width;
  Niche niche{LinkedSkyline(instance.width), 0, instance.types};
  for (ItemType& type : niche.types) {
    if (type.least_width() > widest) type.count = 0;
  }
  Area room = 0;
  for (const Stair& stair : stairs) {
    niche.height += stair.height;
    room += Area{instance.width - stair.width} * stair.height;
  }
  if (total_area(niche.types) > room) return std::nullopt;

  // Seen from above, the stairs are a floor that steps down to the right.
  Length top = niche.height;
  Length covered = 0;
  for (auto stair = stairs.rbegin(); stair != stairs.rend(); top -= stair->height, ++stair) {
    if (stair->width == covered) continue;
    niche.skyline.cover(niche.skyline.lowest_gap(niche.height), stair->width - covered, top, true);
    covered = stair->width;
  }

  std::vector<Shape> shapes = shapes_of(niche.types, widest, niche.height);
  for (const Order order : {Order::kWidth, Order::kHeight, Order::kArea}) {
    std::stable_sort(shapes.begin(), shapes.end(), [&](const Shape& a, const Shape& b) {
      return std::tuple(size_by(order, {a.width, a.height}), a.height) >
             std::tuple(size_by(order, {b.width, b.height}), b.height);
    });
    if (auto layout = fill(niche, shapes, allowance)) return layout;
  }
  return std::nullopt;
}

}  // namespace packproof
