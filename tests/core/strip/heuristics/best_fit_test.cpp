#include "core/strip/heuristics/best_fit.hpp"

#include <algorithm>
#include <limits>
#include <tuple>

#include "tests/support/jobs.hpp"

namespace packproof {

TEST_CASE("the shape index agrees with a scan") {
  Random random(6);
  const Scaling scaling(test::random_job(random, 90, 12, 12, true));
  ShapeIndex index(shapes_of(scaling.instance().types, 12, 12));
  const std::vector<Shape>& shapes = index.shapes();
  std::vector<std::uint32_t> priorities;
  std::vector<std::uint32_t> left;
  for (std::uint32_t shape = 0; shape < shapes.size(); ++shape) {
    priorities.push_back(static_cast<std::uint32_t>(random.below(20)));
    left.push_back(shape);
  }
  index.reset(priorities);
  random.shuffle(left);
  const auto scan = [&](Length height, Length least, Length most) {
    std::uint32_t best = kNoShape;
    for (const std::uint32_t shape : left) {
      const bool fits = least <= shapes[shape].width && shapes[shape].width <= most &&
                        (height == 0 || shapes[shape].height == height);
      if (fits && (best == kNoShape ||
                   std::tie(priorities[shape], shape) > std::tie(priorities[best], best))) {
        best = shape;
      }
    }
    return best;
  };
  for (; !left.empty(); index.remove(left.back()), left.pop_back()) {
    for (Length most = 0; most <= 13; ++most) {
      const auto least = static_cast<Length>(1 + random.below(12));
      const auto height = static_cast<Length>(1 + random.below(13));
      REQUIRE(index.best_of_width(least, most) == scan(0, least, most));
      REQUIRE(index.best_of_height(height, least, most) == scan(height, least, most));
    }
    for (const std::uint32_t shape : left) {
      REQUIRE(index.narrowest().width <= shapes[shape].width);
      REQUIRE(shapes[index.tallest()].height >= shapes[shape].height);
    }
  }
}

TEST_CASE("best-fit completes a valid layout with any taste and any ceiling") {
  Random random(7);
  for (int round = 0; round < 300; ++round) {
    const Scaling scaling(test::random_job(random, 40, 30, 3 + round % 28, round % 2 == 0));
    BestFitPacker packer(scaling.instance());
    const BestFitTaste taste{random.unit(), random.uniform(0, 3)};
    packer.start(taste, static_cast<Length>(random.below(400)));
    while (!packer.done()) packer.advance(50);
    CHECK_NOTHROW(Result(scaling, packer.layout(), 1));
  }
}

TEST_CASE("best-fit packs a long list tightly, in work that grows near-linearly") {
  const auto pack = [](int items) {
    Random random(8);
    const Scaling scaling(test::random_job(random, items, 20'000, 1000, false));
    BestFitPacker packer(scaling.instance());
    packer.start({}, static_cast<Length>(scaling.instance().total_area() / 20'000));
    const Work work = packer.advance(std::numeric_limits<Work>::max());
    CHECK(Result(scaling, packer.layout(), 1).waste_percent() < 4);
    return work;
  };
  CHECK(pack(20'000) < 15 * pack(2'000));
}

}  // namespace packproof
