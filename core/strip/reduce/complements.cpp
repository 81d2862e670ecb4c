#include "core/strip/reduce/complements.hpp"

#include <algorithm>
#include <numeric>

namespace packproof {
namespace {

/// Whether, for each w, the narrow pieces of at least w are no taller than the gaps of at least w.
bool stacks_fit(const StripInstance& instance, Length limit) {
  for (const ItemType& least : instance.types) {
    if (least.width > limit) continue;
    Length spare = 0;
    for (const ItemType& type : instance.types) {
      const Length gap = instance.width - type.width;
      if (least.width <= gap && gap <= limit) spare += type.height * type.count;
      if (least.width <= type.width && type.width <= limit) spare -= type.height * type.count;
    }
    if (spare < 0) return false;
  }
  return true;
}

}  // namespace

Peeling peel_complements(const StripInstance& instance) {
  const std::vector<ItemType>& types = instance.types;
  Peeling peeling{{}, 0, types};
  if (std::any_of(types.begin(), types.end(), [](const ItemType& type) { return type.may_rotate; }))
    return peeling;
  std::vector<std::uint32_t> widest_first(types.size());
  std::iota(widest_first.begin(), widest_first.end(), 0U);
  std::stable_sort(widest_first.begin(), widest_first.end(),
                   [&](auto a, auto b) { return types[a].width > types[b].width; });
  Length limit = -1;
  for (const std::uint32_t index : widest_first) {
    const Length gap = instance.width - types[index].width;
    if (2 * gap < instance.width && stacks_fit(instance, gap)) limit = gap;
  }
  Length narrow_bottom = 0;
  for (const std::uint32_t index : widest_first) {
    ItemType& type = peeling.rest[index];
    for (; type.count > 0 && instance.width - type.width <= limit; --type.count) {
      peeling.fixed.push_back({0, peeling.height, index});
      narrow_bottom = peeling.height += type.height;
    }
    for (; type.count > 0 && type.width <= limit; --type.count) {
      narrow_bottom -= type.height;
      peeling.fixed.push_back({instance.width - type.width, narrow_bottom, index});
    }
  }
  return peeling;
}

}  // namespace packproof
