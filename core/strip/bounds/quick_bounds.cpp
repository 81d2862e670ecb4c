#include "core/strip/bounds/quick_bounds.hpp"

#include <algorithm>
#include <optional>

namespace packproof {

Bound area_bound(const StripInstance& instance) {
  return {"area", "Area", "Even with no gaps at all, the items need this much of the strip.",
          static_cast<Length>(ceil_div<Area>(instance.total_area(), instance.width))};
}

Bound tallest_item_bound(const StripInstance& instance) {
  Bound bound{"tallest", "Tallest item", "One item is this tall on its own."};
  for (std::uint32_t index = 0; index < instance.types.size(); ++index) {
    if (instance.types[index].least_height() > bound.height) {
      bound.height = instance.types[index].least_height();
      bound.witness = {index};
    }
  }
  return bound;
}

Bound wide_items_bound(const StripInstance& instance) {
  Bound bound{"wide", "Wide items",
              "Some items are too wide to stand side by side, so they must be stacked."};
  const auto is_wide = [&](const ItemType& type) {
    return 2 * type.least_width() > instance.width;
  };
  Length narrowest = instance.width;
  for (std::uint32_t index = 0; index < instance.types.size(); ++index) {
    const ItemType& type = instance.types[index];
    if (!is_wide(type)) continue;
    bound.height += type.least_height() * type.count;
    bound.witness.push_back(index);
    narrowest = std::min(narrowest, type.least_width());
  }
  if (bound.witness.empty()) return bound;

  std::optional<std::uint32_t> joiner;
  for (std::uint32_t index = 0; index < instance.types.size(); ++index) {
    const ItemType& type = instance.types[index];
    if (!is_wide(type) && type.least_width() + narrowest > instance.width &&
        (!joiner || type.least_height() > instance.types[*joiner].least_height())) {
      joiner = index;
    }
  }
  if (joiner) {
    bound.height += instance.types[*joiner].least_height();
    bound.witness.push_back(*joiner);
  }
  return bound;
}

std::vector<Bound> quick_bounds(const StripInstance& instance) {
  return {area_bound(instance), tallest_item_bound(instance), wide_items_bound(instance)};
}

}  // namespace packproof
