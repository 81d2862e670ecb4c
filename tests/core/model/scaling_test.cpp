#include "core/model/scaling.hpp"

#include "core/model/checker.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {

using test::job_of;

TEST_CASE("common factors are divided out, along each axis alone if nothing turns") {
  CHECK(Scaling(job_of("width=1.05&items=0.2x30,0.4x45")).instance() ==
        StripInstance{5, {{1, 2}, {2, 3}}});
  CHECK(Scaling(job_of("width=100&items=20x30,40x50&rotate=1")).instance() ==
        StripInstance{10, {{3, 2, 1, true, 1}, {5, 4, 1, true, 1}}});
}

TEST_CASE("identical items are one type, whatever their order and way round") {
  const StripInstance instance =
      Scaling(job_of("width=9&items=2x3*2,1x1,3x2,2x3&rotate=1")).instance();
  CHECK(instance == StripInstance{9, {{1, 1}, {3, 2, 4, true, 3}}});
  CHECK(instance == Scaling(job_of("width=9&items=3x2,2x3*3,1x1&rotate=1")).instance());
}

TEST_CASE("an item that fits one way only is fixed that way") {
  const Scaling scaling(job_of("width=5&items=7x2,3x8&rotate=1"));
  CHECK(scaling.instance() == StripInstance{5, {{2, 7}, {3, 8}}});
  const Plan plan = scaling.to_plan({{0, 0, 0}, {2, 0, 1}});
  CHECK(plan.placements[0].rotated);
  CHECK_FALSE(plan.placements[1].rotated);
}

TEST_CASE("pieces go to the items that they need not be turned for") {
  const Scaling scaling(job_of("width=5&items=2x3,3x2&rotate=1"));
  for (const Placement& piece : scaling.to_plan({{0, 0, 0, false}, {3, 0, 0, true}}).placements) {
    CHECK_FALSE(piece.rotated);
  }
}

TEST_CASE("a plan off the grid is rounded down to a layout") {
  const Scaling scaling(job_of("width=11&items=4x6,6x2"));
  const Plan loose{Measure::parse("7.5"),
                   {{0, Measure::parse("0.5"), Measure::parse("1.5"), 4, 6}, {1, 5, 3, 6, 2}}};
  REQUIRE_FALSE(find_fault(scaling.job(), loose));
  const Plan tight = scaling.to_plan(scaling.to_layout(loose));
  CHECK_FALSE(find_fault(scaling.job(), tight));
  CHECK(tight.value == 6);
}

TEST_CASE("scaling keeps the optimum, with kerf, margin and rotation") {
  Random random(2);
  for (int round = 0; round < 1500; ++round) {
    const Scaling scaling(test::tiny_job(random, round % 2 == 1));
    const Job plain = job_of(scaling.instance());
    CAPTURE(round);
    REQUIRE(scaling.job_value(test::brute_force_height(plain)) ==
            test::brute_force_height(scaling.job()));
  }
}

}  // namespace packproof
