#include "core/bins/bounds.hpp"

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <string>
#include <utility>

#include "core/strip/bounds/dual_feasible_bounds.hpp"
#include "core/strip/bounds/quick_bounds.hpp"
#include "core/strip/bounds/strip_bounds.hpp"

namespace packproof {
namespace {

Bound renamed(Bound bound, std::string_view name, std::string_view title, std::string_view reason) {
  bound.name = name;
  bound.title = title;
  bound.reason = reason;
  return bound;
}

std::vector<std::uint32_t> types_from(std::size_t first, const StripInstance& instance) {
  std::vector<std::uint32_t> types(first == 0 ? 0 : instance.types.size() - first);
  std::iota(types.begin(), types.end(), static_cast<std::uint32_t>(first));
  return types;
}

Bound sharing_bound(const StripInstance& instance) {
  Bound bound{"sharing", "Shared machine",
              "There are more long items than machines, so some machine gets several of them, and "
              "even the shortest of them take this long together."};
  std::vector<Length> sums = {0};  // Of the longest pieces.
  std::vector<std::size_t> type_at;
  for (std::size_t type = instance.types.size(); type-- > 0;) {
    for (std::int32_t copy = 0; copy < instance.types[type].count; ++copy) {
      sums.push_back(sums.back() + instance.types[type].height);
      type_at.push_back(type);
    }
  }
  const auto machines = static_cast<std::size_t>(instance.width);
  std::size_t first = 0;
  for (std::size_t k = 1; k * machines < type_at.size(); ++k) {
    const Length shared = sums[k * machines + 1] - sums[k * machines - k];
    if (shared <= bound.height) continue;
    bound.height = shared;
    first = type_at[k * machines];
  }
  bound.witness = types_from(first, instance);
  return bound;
}

}  // namespace

Bound martello_toth_bound(const StripInstance& instance) {
  Bound bound{"l2", "Large items (L2)",
              "Each item over half the capacity needs its own bin. The middling items do not all "
              "fit into the gaps that are large enough for them, and the rest need further bins."};
  const std::vector<ItemType>& types = instance.types;
  std::size_t large = types.size();
  for (; large > 0 && 2 * types[large - 1].width > instance.width; --large)
    bound.height += types[large - 1].count;
  const Length large_bins = bound.height;
  std::size_t first = large;
  Area over = 0;  // The middling pieces, less the gaps that they could use.
  for (std::size_t small = large, gap = large; small-- > 0;) {
    over += types[small].area() * types[small].count;
    for (; gap < types.size() && types[gap].width + types[small].width <= instance.width; ++gap)
      over -= Area{instance.width - types[gap].width} * types[gap].count;
    const auto more = static_cast<Length>(ceil_div<Area>(std::max<Area>(0, over), instance.width));
    if (large_bins + more <= bound.height) continue;
    bound.height = large_bins + more;
    first = small;
  }
  if (bound.height > 0) bound.witness = types_from(first, instance);
  return bound;
}

std::vector<Bound> bin_bounds(const StripInstance& instance) {
  std::vector<Bound> bounds = {renamed(area_bound(instance), "sum", "Sum",
                                       "Even with every bin quite full, the items need this many."),
                               martello_toth_bound(instance)};
  if (instance.width > kWidestForDualFeasible) return bounds;
  for (Bound& bound : dual_feasible_bounds(instance)) {
    bound.reason =
        "Items that waste the room beside them count as larger, and small ones as smaller, in a "
        "way that lets every possible bin still fit. Counted so, the items need this many bins.";
    bounds.push_back(std::move(bound));
  }
  return bounds;
}

std::vector<Bound> machine_bounds(const StripInstance& instance) {
  std::vector<Bound> bounds = {renamed(area_bound(instance), "sum", "Mean load",
                                       "Even shared out quite evenly, the items take this long."),
                               renamed(tallest_item_bound(instance), "longest", "Longest item",
                                       "One item takes this long on its own."),
                               sharing_bound(instance)};
  bounds.push_back(renamed(transposed_bound(instance, strongest(bounds).height), "transposed",
                           "Machines as bins",
                           "Suppose an earlier finish. Each machine is then a bin of that "
                           "capacity, and a bound shows that the items need more bins than that."));
  bounds.push_back(renamed(height_sum_bound(instance, strongest(bounds)), "height-sum",
                           "Sum of sizes",
                           "The last machine ends at a sum of sizes. This is the first such sum "
                           "that the other bounds allow."));
  return bounds;
}

}  // namespace packproof
