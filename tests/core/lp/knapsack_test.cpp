#include "core/lp/knapsack.hpp"

#include <algorithm>

#include "core/lp/pattern_search.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

/// Tries each piece left out, as listed and turned.
std::int64_t dearest(const std::vector<Ware>& wares, const std::vector<Price>& prices,
                     std::size_t ware, std::int64_t used, Length room) {
  if (ware == wares.size()) return 0;
  std::int64_t best = dearest(wares, prices, ware + 1, 0, room);
  for (const bool turned : {false, true}) {
    const Length size = turned ? wares[ware].turned_size : wares[ware].size;
    if (size > 0 && size <= room && used < wares[ware].count)
      best = std::max(
          best, prices[ware].of(turned) + dearest(wares, prices, ware, used + 1, room - size));
  }
  return best;
}

/// Its worth and its length.
std::pair<std::int64_t, Length> totals(const Pattern& pattern, const std::vector<Ware>& wares,
                                       const std::vector<Price>& prices) {
  std::int64_t value = 0;
  Length filled = 0;
  for (const Portion& portion : pattern) {
    value += portion.count * prices[portion.ware].of(portion.turned);
    filled += portion.count *
              (portion.turned ? wares[portion.ware].turned_size : wares[portion.ware].size);
  }
  return {value, filled};
}

/// So fine that no table has a cell for each step.
constexpr Length kFine = 10'000'000'000;

}  // namespace

TEST_CASE("the knapsack's values and patterns are those of a brute force, at every length") {
  Random random(71);
  for (int round = 0; round < test::rounds(300); ++round) {
    CAPTURE(round);
    const Length capacity = random.between(1, 70);
    const Length scale = round % 4 < 2 ? 1 : kFine;
    const auto any_size = [&] {
      const Length size = random.between(1, capacity) * scale;
      return scale == 1 ? size : size - random.between(size < capacity * scale ? -1 : 0, 1);
    };
    std::vector<Ware> wares(1 + random.below(4));
    std::vector<double> upright;
    std::vector<double> turned;
    for (Ware& ware : wares) {
      ware = {any_size(), 0, random.between(1, 3)};
      if (round % 2 == 1 && random.chance(0.6)) ware.turned_size = any_size();
      upright.push_back(random.chance(0.2) ? 0 : random.unit());
      turned.push_back(random.unit());
    }
    Knapsack knapsack(wares, capacity * scale, 1'000'000);
    knapsack.solve(knapsack.round_prices(turned, upright));
    const std::vector<Price> prices = knapsack.round_prices(upright, turned);
    knapsack.solve(prices);
    for (Length length = 0; length <= capacity * scale; length += scale) {
      REQUIRE(knapsack.best(length) == dearest(wares, prices, 0, 0, length));
      const auto [value, filled] = totals(knapsack.pattern(length), wares, prices);
      REQUIRE(value == knapsack.best(length));
      REQUIRE(filled <= length);
    }
    StripInstance instance{capacity * scale, {}};
    for (const Ware& ware : wares)
      instance.types.push_back({ware.size, std::max<Length>(1, ware.turned_size),
                                static_cast<std::int32_t>(ware.count), ware.turned_size > 0});
    REQUIRE(appraise(instance, {Axis::kAcross, 0, 1, prices})->slice_worth ==
            knapsack.best(instance.width));
  }
}

TEST_CASE(
    "a coarse knapsack errs to the side that it is asked to, and the pattern search is exact") {
  Random random(70);
  for (int round = 0; round < test::rounds(60); ++round) {
    CAPTURE(round);
    const Length capacity = 12 * kFine;
    std::vector<Ware> wares(7);
    std::vector<double> worths;
    for (Ware& ware : wares) {
      const Length twelfths = random.between(1, 6);
      ware.size = twelfths * kFine + random.between(-2, 2);
      ware.count = random.between(1, 3);
      worths.push_back(static_cast<double>(twelfths * 100 + random.between(0, 30)));
    }
    for (const Rounding rounding : {Rounding::kDown, Rounding::kUp}) {
      Knapsack knapsack(wares, capacity, 200, rounding);
      REQUIRE(knapsack.unit() > 1);
      const std::vector<Price> prices = knapsack.round_prices(worths, worths);
      knapsack.solve(prices);
      if (rounding == Rounding::kUp) {
        REQUIRE(totals(knapsack.pattern(capacity), wares, prices).second <= capacity);
      } else {
        REQUIRE(knapsack.best(capacity) >= dearest(wares, prices, 0, 0, capacity));
      }
    }
    std::vector<Price> prices;
    prices.reserve(worths.size());
    for (const double worth : worths) prices.push_back({static_cast<std::int32_t>(worth)});
    Work spent = 0;
    const std::vector<Pattern> patterns = dearest_patterns(wares, {capacity, worths}, spent);
    REQUIRE(totals(patterns.front(), wares, prices).first ==
            dearest(wares, prices, 0, 0, capacity));
    for (const Pattern& pattern : patterns)
      REQUIRE(totals(pattern, wares, prices).second <= capacity);
  }
}

}  // namespace packproof
