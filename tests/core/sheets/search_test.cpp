#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "core/sheets/search/pattern_dive.hpp"
#include "core/sheets/search/ruin_recreate.hpp"
#include "tests/support/jobs.hpp"
#include "tests/support/sheets.hpp"

namespace packproof {
namespace {

/// The least cost that the search reaches, stopping at `enough`. Each layout is checked.
template <typename Search>
Cost least_cost(const StripInstance& instance, Cost enough, Work budget) {
  Search search(instance, 1);
  Cost cost = std::numeric_limits<Cost>::max();
  for (Work spent = 0; cost > enough && search.run(budget, spent) == Verdict::kFound;) {
    if (test::sawing_fault(instance, search.layout()) == "the pieces differ" &&
        layout_of(search.layout()).size() < static_cast<std::size_t>(instance.piece_count()))
      continue;
    REQUIRE(test::sawing_fault(instance, search.layout()) == "none");
    REQUIRE(cost_of(instance.stock, search.layout()) < cost);
    cost = cost_of(instance.stock, search.layout());
    if (cost > 0) search.aim_below(cost);
  }
  return cost;
}

StripInstance sawn(std::vector<ItemType> types, StockSize size) {
  return {.types = std::move(types), .stock = {size}, .guillotine = true};
}

/// Sizes in millimetres, for sheets of 2800 × 2070.
StripInstance order_of(Random& random, int sizes, std::int32_t each) {
  StripInstance instance = sawn({}, {2800, 2070});
  for (int left = sizes; left > 0; --left)
    instance.types.push_back(
        {random.between(300, 1400), random.between(200, 900), each, random.chance(0.5)});
  return instance;
}

}  // namespace

TEST_CASE("both searches meet the brute force, with rotation, stages, counts and prices") {
  Random random(151);
  const int rounds = test::rounds(400);
  int missed = 0;
  for (int round = 0; round < rounds; ++round) {
    CAPTURE(round);
    const StripInstance instance = test::tiny_sheet_instance(random, round % 2 == 1);
    const test::Optimum best = test::brute_force_stock(instance);
    const auto optimum = best.left_out == 0 ? std::optional(best.cost) : std::nullopt;
    const Cost least = optimum.value_or(std::numeric_limits<Cost>::max());
    const Work budget = optimum ? 1'000'000 : 20'000;
    for (const Cost cost : {least_cost<RuinRecreate>(instance, optimum.value_or(0), budget),
                            least_cost<PatternDive>(instance, optimum.value_or(0), budget)}) {
      REQUIRE(cost >= least);
      missed += int{cost > least};
    }
  }
  CHECK(missed <= rounds / 50);
}

TEST_CASE("a pinwheel takes two sheets, and 17 parts of 3 × 2 take one of 13 × 8") {
  CHECK(least_cost<RuinRecreate>(sawn({{120, 80, 4, true}}, {220, 210}), 1, 200'000) == 2);
  CHECK(least_cost<RuinRecreate>(sawn({{3, 2, 17, true}}, {13, 8}), 1, 20'000'000) == 1);
}

TEST_CASE("on many sheets every layout keeps to its stages") {
  Random random(152);
  for (const int stages : {1, 2, 3, 4, 0}) {
    StripInstance instance = order_of(random, 15, 5);
    instance.stages = stages;
    const Cost area = static_cast<Cost>(total_area(instance.types) / instance.stock[0].area());
    CHECK(least_cost<RuinRecreate>(instance, area, 500'000) < 75);
    CHECK(least_cost<PatternDive>(instance, area, 2'000'000) < 75);
  }
}

TEST_CASE("patterns cut 100,000 pieces with little waste and little work") {
  Random random(153);
  const StripInstance instance = order_of(random, 10, 10'000);
  const auto good =
      static_cast<Cost>(total_area(instance.types) * 106 / 100 / instance.stock[0].area());
  CHECK(least_cost<PatternDive>(instance, good, 20'000'000) <= good);
}

}  // namespace packproof
