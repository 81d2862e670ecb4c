#include "core/model/stock_certificate.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "core/model/stock_cover.hpp"

namespace packproof {
namespace {

/// Of a slice or a lane.
constexpr std::int64_t kDearestScale = std::int64_t{1} << 32U;

constexpr std::int64_t kMostCuttingSteps = 400'000'000;
constexpr Length kLongestSideInTable = 100'000;

/// The prices, less those of the ways in which a type does not go onto the sheet.
std::vector<Price> prices_on(const StockSize& size, const std::vector<ItemType>& types,
                             std::vector<Price> prices) {
  for (std::size_t type = 0; type < types.size(); ++type) {
    if (!size.holds(types[type], false)) prices[type].upright = 0;
    if (!size.holds(types[type], true)) prices[type].turned = 0;
  }
  return prices;
}

std::optional<Area> by_scales(const StockSize& size, const std::vector<ItemType>& types,
                              const Certificate& certificate) {
  const auto slice = dearest_slice_of(types, prices_on(size, types, certificate.prices), size.width,
                                      certificate.unit);
  const auto lane =
      dearest_slice_of(exchanged(types), prices_on(size, types, certificate.lane_prices),
                       size.height, certificate.lane_unit);
  if (!slice || !lane || *slice > kDearestScale || *lane > kDearestScale) return std::nullopt;
  return Area{*slice} * *lane;
}

/// A piece one way round, in units.
struct Tile {
  std::size_t width = 0;
  std::size_t height = 0;
  std::int32_t price = 0;
};

/// The lengths that tiles add up to. Cuts elsewhere gain nothing.
struct Stops {
  Stops(const std::vector<Tile>& tiles, std::size_t Tile::*side, std::size_t length)
      : last_up_to(length + 1) {
    std::vector<bool> reached(length + 1);
    reached[0] = true;
    for (std::size_t at = 0; at <= length; ++at) {
      if (reached[at]) lengths.push_back(at);
      last_up_to[at] = lengths.size() - 1;
      for (const Tile& tile : tiles) {
        if (reached[at] && at + tile.*side <= length) reached[at + tile.*side] = true;
      }
    }
  }

  /// Visits the pairs of stops that each cut of this length leaves, up to the middle.
  template <typename Visit>
  void for_each_cut(std::size_t stop, Visit visit) const {
    for (std::size_t first = 1; first < stop && 2 * lengths[first] <= lengths[stop]; ++first)
      visit(first, last_up_to[lengths[stop] - lengths[first]]);
  }

  std::vector<std::size_t> lengths;
  std::vector<std::size_t> last_up_to;
};

/// The table for one size of sheet, before it is filled.
struct CuttingTable {
  std::vector<Tile> tiles;
  Stops xs;
  Stops ys;
};

/// Takes what filling it will cost off `steps_left`. Nothing if that is too much.
std::optional<CuttingTable> plan_table(const StockSize& size, const std::vector<ItemType>& types,
                                       const Certificate& certificate, std::int64_t& steps_left) {
  const auto in_units = [&](Length length) {
    return static_cast<std::size_t>(length / certificate.unit);
  };
  if (std::max(size.width, size.height) / certificate.unit > kLongestSideInTable)
    return std::nullopt;
  std::vector<Tile> tiles;
  for (std::size_t type = 0; type < types.size(); ++type) {
    for (const bool rotated : {false, true}) {
      const Tile tile{in_units(types[type].placed_width(rotated)),
                      in_units(types[type].placed_height(rotated)),
                      certificate.prices[type].of(rotated)};
      if (tile.price == 0 || !size.holds(types[type], rotated)) continue;
      // A tile without area fails this too.
      if (Area{tile.price} * std::max<std::size_t>(1, in_units(size.width)) *
              std::max<std::size_t>(1, in_units(size.height)) >
          Area{kDearestInTable} * tile.width * tile.height)
        return std::nullopt;
      tiles.push_back(tile);
    }
  }
  steps_left -=
      static_cast<std::int64_t>(tiles.size()) * ((size.width + size.height) / certificate.unit);
  if (steps_left < 0) return std::nullopt;
  CuttingTable table{tiles,
                     {tiles, &Tile::width, in_units(size.width)},
                     {tiles, &Tile::height, in_units(size.height)}};
  const auto columns = static_cast<std::int64_t>(table.xs.lengths.size());
  const auto rows = static_cast<std::int64_t>(table.ys.lengths.size());
  steps_left -= columns * rows * (columns + rows) / 4;
  return steps_left < 0 ? std::nullopt : std::optional(std::move(table));
}

std::int32_t dearest_sheet(const CuttingTable& table) {
  const Stops& xs = table.xs;
  const Stops& ys = table.ys;
  const std::size_t rows = ys.lengths.size();
  std::vector<std::int32_t> best(xs.lengths.size() * rows);
  for (const Tile& tile : table.tiles) {
    std::int32_t& cell = best[xs.last_up_to[tile.width] * rows + ys.last_up_to[tile.height]];
    cell = std::max(cell, tile.price);
  }
  for (std::size_t x = 1; x < xs.lengths.size(); ++x) {
    std::int32_t* const own = &best[x * rows];
    const auto join = [&](std::size_t left, std::size_t right) {
      for (std::size_t y = 0; y < rows; ++y)
        own[y] = std::max(own[y], best[left * rows + y] + best[right * rows + y]);
    };
    join(0, x - 1);
    xs.for_each_cut(x, join);
    for (std::size_t y = 1; y < rows; ++y) {
      std::int32_t most = std::max(own[y], own[y - 1]);
      ys.for_each_cut(y, [&](std::size_t below, std::size_t above) {
        most = std::max(most, own[below] + own[above]);
      });
      own[y] = most;
    }
  }
  return best.back();
}

bool are_prices_for(const std::vector<ItemType>& types, const std::vector<Price>& prices) {
  return prices.size() == types.size() &&
         std::all_of(prices.begin(), prices.end(),
                     [](Price price) { return price.upright >= 0 && price.turned >= 0; });
}

}  // namespace

std::optional<std::int64_t> cutting_steps(const StripInstance& instance, Length unit) {
  const Certificate all{.unit = unit, .prices = std::vector<Price>(instance.types.size(), {1, 1})};
  std::int64_t steps_left = kMostCuttingSteps;
  for (const StockSize& size : instance.stock) {
    if (size.count > 0 && !plan_table(size, instance.types, all, steps_left)) return std::nullopt;
  }
  return kMostCuttingSteps - steps_left;
}

std::optional<Appraisal> appraise_for_stock(const StripInstance& instance,
                                            const Certificate& certificate) {
  const std::vector<ItemType>& types = instance.types;
  const bool scales = !certificate.lane_prices.empty();
  if (!are_prices_for(types, certificate.prices) || certificate.unit < 1 ||
      !(scales ? are_prices_for(types, certificate.lane_prices) : instance.guillotine))
    return std::nullopt;
  Appraisal appraisal;
  for (std::size_t type = 0; type < types.size(); ++type) {
    const Area upright = certificate.worth_of(type, false);
    appraisal.total +=
        types[type].count *
        (types[type].may_rotate ? std::min(upright, certificate.worth_of(type, true)) : upright);
  }
  std::int64_t steps_left = kMostCuttingSteps;
  for (const StockSize& size : instance.stock) {
    std::optional<Area> worth;
    if (size.count == 0) {
      worth = 0;
    } else if (scales) {
      worth = by_scales(size, types, certificate);
    } else if (const auto table = plan_table(size, types, certificate, steps_left)) {
      worth = dearest_sheet(*table);
    }
    if (!worth) return std::nullopt;
    appraisal.sheet_worths.push_back(*worth);
  }
  appraisal.bound = least_cost_to_hold(instance, appraisal.sheet_worths, appraisal.total);
  return appraisal;
}

}  // namespace packproof
