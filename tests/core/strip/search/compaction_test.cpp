#include "core/strip/search/compaction.hpp"

#include "tests/support/jobs.hpp"

namespace packproof {

TEST_CASE("pieces fall until they rest, and leave their outline") {
  const FitQuery query{6, 20, {{2, 3}, {3, 1}}};
  Layout layout = {{1, 15, 1}, {0, 4, 0}, {4, 9, 0}};
  const std::vector<FloorStep> outline = let_fall(query, layout);
  CHECK(layout == Layout{{0, 0, 0}, {4, 0, 0}, {1, 3, 1}});
  CHECK(outline == std::vector<FloorStep>{{0, 3}, {1, 4}, {4, 3}});
}

TEST_CASE("mirroring and falling keep a layout valid and no higher") {
  Random random(15);
  for (int round = 0; round < 100; ++round) {
    const Scaling scaling(test::random_job(random, 30, 25, 14, round % 2 == 0));
    Layout layout =
        scaling.to_layout(test::solve(scaling.job(), test::settings_of("best-fit", 0)).plan());
    const FitQuery query =
        fit_query(scaling.instance(), height_of(scaling.instance(), layout), false);
    mirror(query, layout, round % 3 == 0, true);
    let_fall(query, layout);
    CHECK(Result(scaling, layout, 1).value() <= scaling.job_value(query.height));
  }
}

}  // namespace packproof
