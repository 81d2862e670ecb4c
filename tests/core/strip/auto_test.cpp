#include "core/engine/solver.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

Result solve(const Job& job, std::uint64_t work = 300'000, std::uint64_t seed = 1) {
  return test::solve(job, test::settings_of("auto", work, seed));
}

Job with_rotation(Job job) {
  for (Item& item : job.items) item.may_rotate = true;
  return job;
}

}  // namespace

TEST_CASE("auto finds the optimum of tiny jobs") {
  Random random(20);
  for (int round = 0; round < 400; ++round) {
    CAPTURE(round);
    const Job job = test::tiny_job(random, round % 2 == 1);
    REQUIRE(solve(job, 100'000).value() == test::brute_force_height(job));
  }
}

TEST_CASE("auto puts a cut rectangle back together, and stops there") {
  Random random(21);
  for (int round = 0; round < 10; ++round) {
    const Result result = solve(test::cut_job(random, 18, 40, 50), 100'000'000);
    CHECK(result.value() == 50);
    CHECK(result.optimal());
  }
}

TEST_CASE("a rectangle cut into sixty pieces of fine sizes is put back together") {
  Random random(26);
  for (int round = 0; round < 3; ++round)
    CHECK(solve(test::cut_job(random, 60, 4000, 6000), 30'000'000).value() == 6000);
}

TEST_CASE("small pieces fill the holes that large ones leave") {
  // A pinwheel around a hole of 200 × 200, and just enough small pieces to fill it.
  const Job job =
      test::job_of("width=1000&items=600x400*2,400x600*2,5x5*400,10x5*200,5x10*200,10x10*100");
  CHECK(solve(job, 20'000'000).value() == 1000);
}

TEST_CASE("allowing rotation does not end worse") {
  Random random(22);
  for (int round = 0; round < 16; ++round) {
    CAPTURE(round);
    const Job job = round % 2 == 0 ? test::cut_job(random, 16, 60, 60)
                                   : test::random_job(random, 20, 50, 35, false);
    CHECK(solve(with_rotation(job), 500'000).value() <= solve(job, 500'000).value());
  }
}

TEST_CASE("neither the unit nor the order of items changes the answer") {
  Random random(23);
  for (const bool rotation : {false, true}) {
    const Job job = test::random_job(random, 20, 50, 30, rotation);
    const Result plain = solve(job);
    for (const Measure unit : {Measure(10), Measure(1000), Measure::fraction(1, 10)}) {
      Job scaled{&kStrip, unit * job.width.numerator(), job.items};
      for (Item& item : scaled.items) {
        item.width = unit * item.width.numerator();
        item.height = unit * item.height.numerator();
      }
      random.shuffle(scaled.items);
      const Result result = solve(scaled);
      CHECK(result.value() == unit * plain.value().numerator());
      CHECK(result.lower_bound() == unit * plain.lower_bound().numerator());
    }
  }
}

TEST_CASE("a long list still improves on its first layout") {
  Random random(24);
  Job job = test::random_job(random, 3000, 1500, 40, false);
  for (const Item& large : test::random_job(random, 12, 1500, 600, false).items)
    job.items.push_back(large);
  CHECK(solve(job, 4'000'000).value() < test::solve(job, test::settings_of("best-fit", 0)).value());
}

TEST_CASE("a solver takes up a layout that it is told of, and can go on past its limit") {
  Random random(25);
  const Scaling scaling(test::random_job(random, 30, 100, 60, false));
  const Result told = solve(scaling.job(), 100'000, 7);
  Solver solver = test::solver_for(scaling, test::settings_of("auto", 400'000), {1, 2});
  solver.step();
  solver.incumbent().offer(scaling.to_layout(told.plan()));
  while (!solver.finished()) solver.step();
  CHECK(solver.work() / 100'000 == 2);
  solver.extend();
  while (!solver.finished()) solver.step();
  CHECK(solver.work() / 100'000 == 4);
  CHECK(Result(scaling, solver.incumbent().layout(), 1).value() <= told.value());
}

}  // namespace packproof
