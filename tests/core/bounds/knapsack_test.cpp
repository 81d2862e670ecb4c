#include "core/bounds/knapsack.hpp"

#include <algorithm>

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

}  // namespace

TEST_CASE("the knapsack's values and patterns are those of a brute force, at every length") {
  Random random(71);
  for (int round = 0; round < test::rounds(300); ++round) {
    CAPTURE(round);
    const Length capacity = random.between(1, 70);
    std::vector<Ware> wares(1 + random.below(4));
    std::vector<double> upright;
    std::vector<double> turned;
    for (Ware& ware : wares) {
      ware = {random.between(1, capacity), 0, random.between(1, 3)};
      if (round % 2 == 1 && random.chance(0.6)) ware.turned_size = random.between(1, capacity);
      upright.push_back(random.chance(0.2) ? 0 : random.unit());
      turned.push_back(random.unit());
    }
    Knapsack knapsack(wares, capacity, 1'000'000);
    knapsack.solve(knapsack.round_prices(turned, upright));
    const std::vector<Price> prices = knapsack.round_prices(upright, turned);
    knapsack.solve(prices);
    for (Length length = 0; length <= capacity; ++length) {
      REQUIRE(knapsack.best(length) == dearest(wares, prices, 0, 0, length));
      std::int64_t value = 0;
      Length filled = 0;
      for (const Portion& portion : knapsack.pattern(length)) {
        value += portion.count * prices[portion.ware].of(portion.turned);
        filled += portion.count *
                  (portion.turned ? wares[portion.ware].turned_size : wares[portion.ware].size);
      }
      REQUIRE(value == knapsack.best(length));
      REQUIRE(filled <= length);
    }
  }
}

}  // namespace packproof
