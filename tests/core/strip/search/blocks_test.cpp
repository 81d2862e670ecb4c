#include <algorithm>

#include "core/strip/search/block_forest.hpp"
#include "core/strip/search/filler.hpp"
#include "core/strip/search/large_first.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {

TEST_CASE("blocks have no waste, fit the rectangle, and hold each piece once") {
  Random random(61);
  for (int round = 0; round < 60; ++round) {
    const Scaling scaling(test::random_job(random, 1 + round % 20, 12, 6, false));
    const StripInstance& instance = scaling.instance();
    BlockForest forest(instance, 9);
    for (int move = 0; move < 200; ++move) forest.try_move(random, 3 * random.unit());
    Layout layout;
    Length height = 0;
    Area area = 0;
    for (const BlockForest::Block& block : forest.blocks()) {
      REQUIRE((block.width <= instance.width && block.height <= 9));
      forest.unfold(block.node, instance.width - block.width, height, layout);
      height += block.height;
      area += Area{block.width} * block.height;
    }
    CHECK((area == instance.total_area()));
    CHECK(height_of(instance, layout) == height);
    CHECK_NOTHROW(Result(scaling, layout, 1));
  }
}

TEST_CASE("the filler completes any part of a layout") {
  Random random(62);
  for (int round = 0; round < 100; ++round) {
    const Scaling scaling(test::random_job(random, 25, 40, 3 + round % 25, round % 2 == 1));
    const StripInstance& instance = scaling.instance();
    Layout tower;
    for (std::uint32_t type = 0; type < instance.types.size(); ++type) {
      for (int copy = 0; copy < instance.types[type].count; ++copy)
        tower.push_back({random.between(0, instance.width - instance.types[type].width),
                         height_of(instance, tower), type});
    }
    Incumbent best(instance);
    best.offer(tower);
    std::erase_if(tower, [&](const Piece&) { return random.chance(0.02 * (round % 50)); });
    const Length before = best.height();
    const auto filler = make_filler(best, tower, random.bits());
    while (!filler->finished()) filler->step(1'000);
    CHECK(best.height() < before);
    CHECK_NOTHROW(Result(scaling, best.layout(), 1));
  }
}

TEST_CASE("large pieces are few, hold most of the area, and end where the sizes fall most") {
  const auto least = [](std::vector<ItemType> types) {
    return static_cast<Length>(least_large_area({100, std::move(types)}));
  };
  CHECK(least({{90, 90, 2}, {50, 50, 3}, {5, 5, 10}, {4, 4, 100}}) == 2500);
  CHECK(least({{50, 50, 3}, {4, 4, 1000}}) == 0);
  CHECK(least({{50, 50, 400}, {4, 4, 4000}}) == 0);
  CHECK(least({{50, 50, 30}, {4, 4, 30}}) == 0);
}

}  // namespace packproof
