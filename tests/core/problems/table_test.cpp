#include <set>
#include <string>

#include "tests/support/jobs.hpp"

namespace packproof {

TEST_CASE("each problem keeps the number that links store, and no two share a name") {
  std::set<std::string> names;
  std::set<int> numbers;
  for (const Problem* problem : problem_rows()) {
    CHECK(names.insert(problem->full_name()).second);
    CHECK(numbers.insert(problem->number).second);
    CHECK(problem->number < 16);
    CHECK(&parse_problem(problem->name) == &problem->chosen());
  }
  for (const Problem* problem : problems()) CHECK(problem == &problem->chosen());
  CHECK((kSheets.number == 4 && kStockBars.number == 5 && kSawnStrip.number == 6));
  CHECK((kStrip.number == 0 && kBoxes.number == 1 && kBins.number == 2 && kMachines.number == 3));
  CHECK(&default_problem() == &kStrip);
}

TEST_CASE("the methods that a problem lists are those that its workers run, auto first") {
  for (const Problem* problem : problem_rows()) {
    const std::span<const MethodRow> rows = solvers_of(*problem).methods;
    REQUIRE(rows.size() == problem->methods().size());
    CHECK(rows.front().method.name == Settings{}.method);
    for (std::size_t index = 0; index < rows.size(); ++index)
      CHECK(rows[index].method.name == problem->methods()[index].name);
  }
}

TEST_CASE("a placement comes back from its strip form, and has no size that its problem lacks") {
  Random random(7);
  for (int round = 0; round < 40; ++round) {
    const Problem& problem = *problem_rows()[round % problem_rows().size()];
    const Result result =
        test::solve(test::tiny_job_of(random, &problem, true), test::settings_of("auto", 1));
    for (const Placement& piece : result.plan().placements) {
      CHECK(unflattened(problem, flattened(problem, piece)) == piece);
      for (const Axis axis : {Axis::kAcross, Axis::kAlong, Axis::kDeep})
        CHECK((size_on(axis, piece) > 0) == problem.has_size_on(axis));
    }
  }
}

}  // namespace packproof
