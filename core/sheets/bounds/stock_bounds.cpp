#include "core/sheets/bounds/stock_bounds.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <tuple>
#include <utility>

#include "core/model/stock_cover.hpp"
#include "core/strip/bounds/dual_feasible.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

/// Of the largest types, for the bounds that compare each with each.
constexpr std::size_t kMostTypesCompared = 300;
constexpr std::size_t kMostKindsOfFit = 24;

/// Functions for widths, times those for heights, times types.
constexpr double kMostProducts = 1.5e6;
constexpr Length kMostRoundingSteps = 12;

const char* noun_of(const StripInstance& instance) {
  return instance.bins_axis ? "bar" : "sheet";
}

/// The cheapest stock that holds the total, and in words how full that makes it.
void cover(Bound& bound, const StripInstance& instance, const std::vector<Area>& holds,
           Area total) {
  bound.height = least_cost_to_hold(instance, holds, total);
  const Area most = *std::max_element(holds.begin(), holds.end());
  if (most == 0) return;
  const bool alike =
      std::all_of(holds.begin(), holds.end(), [most](Area one) { return one == 0 || one == most; });
  // Rounded up, so that 3.001 does not read as 3.
  const double sheets = static_cast<double>(ceil_div<Area>(100 * total, most)) / 100;
  bound.sum = "Together they fill " + rounded(sheets, 2) + ' ' + noun_of(instance) +
              (sheets == 1 ? "" : "s") + (alike ? "." : " of the size that holds most.");
}

/// The sizes on one axis under each of many functions.
class Scales {
 public:
  Scales(const StripInstance& instance, Length StockSize::*side, std::size_t most)
      : across_(side == &StockSize::width) {
    for (const StockSize& size : instance.stock)
      capacity_.width = std::max(capacity_.width, size.*side);
    const Length capacity = capacity_.width;
    functions_.emplace_back(Family::kThreshold, 1, capacity_);
    if (capacity < 2) return;
    std::vector<Length> alphas = {capacity / 2};
    for (const ItemType& type : instance.types) {
      for (int turn = 0; turn <= int{type.may_rotate}; ++turn) {
        const Length size = size_of(type, turn == 1);
        if (size <= capacity)
          alphas.push_back(
              std::min(capacity / 2, 2 * size <= capacity ? size : capacity - size + 1));
      }
    }
    std::sort(alphas.begin(), alphas.end());
    alphas.erase(std::unique(alphas.begin(), alphas.end()), alphas.end());
    for (Length steps = 1; steps <= kMostRoundingSteps && 4 * functions_.size() <= most; ++steps)
      functions_.emplace_back(Family::kRounding, steps, capacity_);
    const std::size_t taken =
        std::min(alphas.size(), (most - std::min(most, functions_.size())) / 2);
    for (std::size_t index = 0; index < taken; ++index) {
      for (const Family family : {Family::kThreshold, Family::kStaircase})
        functions_.emplace_back(family, alphas[(index + 1) * alphas.size() / taken - 1], capacity_);
    }
  }

  [[nodiscard]] std::size_t count() const { return functions_.size(); }

  /// A way round in which the type fits no sheet counts as the longest.
  [[nodiscard]] Length of(std::size_t function, const ItemType& type, bool rotated) const {
    return functions_[function](
        std::min(capacity_.width, size_of(type, rotated && type.may_rotate)));
  }
  [[nodiscard]] Length of(std::size_t function, const StockSize& size) const {
    return functions_[function](across_ ? size.width : size.height);
  }

  /// For each function, each type's size both ways round.
  [[nodiscard]] std::vector<std::vector<float>> table(const std::vector<ItemType>& types) const {
    std::vector<std::vector<float>> rows(count());
    for (std::size_t function = 0; function < count(); ++function) {
      rows[function].reserve(2 * types.size());
      for (const ItemType& type : types) {
        for (const bool rotated : {false, true})
          rows[function].push_back(static_cast<float>(of(function, type, rotated)));
      }
    }
    return rows;
  }

 private:
  [[nodiscard]] Length size_of(const ItemType& type, bool rotated) const {
    return across_ ? type.placed_width(rotated) : type.placed_height(rotated);
  }

  bool across_;
  StripInstance capacity_;
  std::vector<DualFeasible> functions_;
};

/// Roughly what the total costs: free stock goes first, then the cheapest for what it holds.
double rough_cost(const StripInstance& instance, const std::vector<double>& holds, double total) {
  double most_per_price = 0;
  for (std::size_t index = 0; index < holds.size(); ++index) {
    const StockSize& size = instance.stock[index];
    if (size.price == 0) total -= holds[index] * static_cast<double>(size.count);
    if (size.price > 0 && size.count > 0)
      most_per_price = std::max(most_per_price, holds[index] / static_cast<double>(size.price));
  }
  return most_per_price > 0 ? total / most_per_price
                            : total / *std::max_element(holds.begin(), holds.end());
}

std::pair<std::size_t, std::size_t> best_pair(const StripInstance& instance, const Scales& widths,
                                              const Scales& heights) {
  const std::vector<ItemType>& types = instance.types;
  const auto width_rows = widths.table(types);
  const auto height_rows = heights.table(types);
  std::vector<double> holds(instance.stock.size());
  std::pair<std::size_t, std::size_t> best;
  double most = 0;
  for (std::size_t f = 0; f < widths.count(); ++f) {
    for (std::size_t g = 0; g < heights.count(); ++g) {
      const float* across = width_rows[f].data();
      const float* along = height_rows[g].data();
      double total = 0;
      for (std::size_t type = 0; type < types.size(); ++type)
        total += static_cast<double>(std::min(across[2 * type] * along[2 * type],
                                              across[2 * type + 1] * along[2 * type + 1])) *
                 types[type].count;
      for (std::size_t row = 0; row < holds.size(); ++row)
        holds[row] = static_cast<double>(widths.of(f, instance.stock[row])) *
                     static_cast<double>(heights.of(g, instance.stock[row]));
      if (const double cost = rough_cost(instance, holds, total); cost > most)
        std::tie(most, best) = std::tuple(cost, std::pair(f, g));
    }
  }
  return best;
}

/// The key has a 1 for each row of the stock that holds them.
std::map<std::string, std::vector<std::uint32_t>> types_by_fit(const StripInstance& instance) {
  std::map<std::string, std::vector<std::uint32_t>> by_fit;
  for (std::uint32_t type = 0; type < instance.types.size() && instance.stock.size() > 1; ++type) {
    std::string fits;
    for (const StockSize& size : instance.stock)
      fits += size.count > 0 && size.holds(instance.types[type]) ? '1' : '0';
    if (by_fit.size() < kMostKindsOfFit || by_fit.count(fits) > 0) by_fit[fits].push_back(type);
  }
  return by_fit;
}

}  // namespace

bool can_share(const StockSize& size, const ItemType& a, const ItemType& b) {
  for (const bool first : {false, true}) {
    for (const bool second : {false, true}) {
      if (size.holds(a, first) && size.holds(b, second) &&
          (a.placed_width(first) + b.placed_width(second) <= size.width ||
           a.placed_height(first) + b.placed_height(second) <= size.height))
        return true;
    }
  }
  return false;
}

Bound stock_area_bound(const StripInstance& instance) {
  Bound bound{"area", "Area", "Even with no waste at all, the items need this much stock."};
  std::vector<Area> holds;
  holds.reserve(instance.stock.size());
  for (const StockSize& size : instance.stock) holds.push_back(size.count > 0 ? size.area() : 0);
  cover(bound, instance, holds, instance.total_area());
  return bound;
}

Bound large_stock_bound(const StripInstance& instance) {
  const Bound none{"large-stock", "Only the larger stock",
                   "Some items fit only some of the sizes in stock. Even with no waste at all, "
                   "those items need this much of those sizes."};
  const auto by_fit = types_by_fit(instance);
  Bound best = none;
  for (const auto& entry : by_fit) {
    const std::string& fits = entry.first;
    Bound bound = none;
    Area total = 0;
    for (const auto& [other, types] : by_fit) {
      if (!std::equal(other.begin(), other.end(), fits.begin(), std::less_equal())) continue;
      for (const std::uint32_t type : types)
        total += instance.types[type].area() * instance.types[type].count;
      bound.witness.insert(bound.witness.end(), types.begin(), types.end());
    }
    if (bound.witness.size() == instance.types.size()) continue;
    std::vector<Area> holds;
    for (std::size_t row = 0; row < fits.size(); ++row)
      holds.push_back(fits[row] == '1' ? instance.stock[row].area() : 0);
    cover(bound, instance, holds, total);
    if (bound.height > best.height) best = std::move(bound);
  }
  std::sort(best.witness.begin(), best.witness.end());
  return best;
}

Bound lone_pieces_bound(const StripInstance& instance) {
  Bound bound{"large", "Large items",
              "No two of these items fit one piece of stock together, so each needs its own."};
  const std::vector<ItemType>& types = instance.types;
  const auto apart = [&](std::uint32_t a, std::uint32_t b) {
    return std::none_of(instance.stock.begin(), instance.stock.end(), [&](const StockSize& size) {
      return size.count > 0 && can_share(size, types[a], types[b]);
    });
  };
  std::vector<std::uint32_t> order = largest_first(types);
  order.resize(std::min(order.size(), kMostTypesCompared));
  std::vector<Area> holds(instance.stock.size());
  std::int64_t pieces = 0;
  Cost each_cheapest = 0;
  for (const std::uint32_t type : order) {
    if (!std::all_of(bound.witness.begin(), bound.witness.end(),
                     [&](std::uint32_t other) { return apart(type, other); }))
      continue;
    const std::int64_t count = apart(type, type) ? types[type].count : 1;
    Cost cheapest = instance.out_of_stock();
    for (std::size_t row = 0; row < holds.size(); ++row) {
      if (instance.stock[row].count == 0 || !instance.stock[row].holds(types[type])) continue;
      holds[row] = 1;
      cheapest = std::min(cheapest, instance.stock[row].price);
    }
    bound.witness.push_back(type);
    pieces += count;
    each_cheapest += cheapest * count;
  }
  std::sort(bound.witness.begin(), bound.witness.end());
  bound.height = std::max(each_cheapest, least_cost_to_hold(instance, holds, pieces));
  bound.sum = "That is " + counted(pieces, noun_of(instance)) + '.';
  return bound;
}

Bound rounded_sizes_bound(const StripInstance& instance) {
  Bound bound{
      "dff", "Rounded sizes (DFF)",
      "Items that waste the room beside them count as larger, and small ones as smaller, in a "
      "way that lets whatever fitted together still fit. Counted so, the items need this much "
      "stock."};
  const std::vector<ItemType>& types = instance.types;
  const double pairs =
      kMostProducts / static_cast<double>(types.size() + 10 * instance.stock.size());
  const auto most =
      static_cast<std::size_t>(instance.bins_axis ? std::min(pairs, 500.0) : std::sqrt(pairs));
  const Scales widths(instance, &StockSize::width, most);
  const Scales heights(instance, &StockSize::height, most);
  const auto [f, g] = best_pair(instance, widths, heights);
  Area total = 0;
  for (std::uint32_t type = 0; type < types.size(); ++type) {
    const Area area =
        std::min(Area{widths.of(f, types[type], false)} * heights.of(g, types[type], false),
                 Area{widths.of(f, types[type], true)} * heights.of(g, types[type], true));
    total += area * types[type].count;
    if (area > 0) bound.witness.push_back(type);
  }
  if (bound.witness.size() == types.size()) bound.witness.clear();
  std::vector<Area> holds;
  holds.reserve(instance.stock.size());
  for (const StockSize& size : instance.stock)
    holds.push_back(size.count > 0 ? Area{widths.of(f, size)} * heights.of(g, size) : 0);
  cover(bound, instance, holds, total);
  return bound;
}

std::vector<Bound> sheet_bounds(const StripInstance& instance) {
  std::vector<Bound> bounds = {stock_area_bound(instance), lone_pieces_bound(instance)};
  if (instance.stock.size() > 1) bounds.push_back(large_stock_bound(instance));
  bounds.push_back(rounded_sizes_bound(instance));
  return bounds;
}

std::vector<Bound> stock_bar_bounds(const StripInstance& instance) {
  std::vector<Bound> bounds = sheet_bounds(instance);
  bounds.front().name = "sum";
  bounds.front().title = "Sum";
  return bounds;
}

}  // namespace packproof
