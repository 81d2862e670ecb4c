// Capacities too fine for a table with a cell for each length.

#include <algorithm>

#include "core/bins/auto.hpp"
#include "core/bins/search/dive.hpp"
#include "core/lp/lp_bound.hpp"
#include "tests/support/exact.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

struct Planted {
  Job job;
  std::int64_t bins = 0;
};

/// Bins cut without waste into two to four pieces, in so many ways and each way many times.
Planted planted(Random& random, std::int64_t capacity, int patterns, std::int64_t most_times) {
  Planted made{{&kBins, capacity}};
  for (int pattern = 0; pattern < patterns; ++pattern) {
    const std::int64_t times = random.between(most_times / 2, most_times);
    std::int64_t left = capacity;
    for (std::int64_t pieces = random.between(2, 4); pieces > 0; --pieces) {
      const std::int64_t even = left / pieces;
      const std::int64_t size = pieces == 1 ? left : random.between(even * 3 / 4, even * 5 / 4);
      made.job.items.push_back({size, 0, times});
      left -= size;
    }
    made.bins += times;
  }
  return made;
}

Job on_machines(Job job, std::int64_t machines) {
  job.problem = &kMachines;
  job.width = machines;
  return job;
}

Result solved(const Job& job) {
  return test::solve(job, test::settings_of("auto", 200'000'000));
}

/// The same job on a far finer grid. Each piece across loses less than its share of a step, so the
/// same pieces fit side by side, and the optimum stays.
Job refined(Job job, Random& random) {
  constexpr std::int64_t kParts = 1'000'000'007;
  for (Item& item : job.items)
    item.width = item.width - Measure::fraction(random.between(0, kParts / 64), kParts);
  return job;
}

}  // namespace

TEST_CASE("thirds that fit only one way reach the optimum") {
  const Result result = solved(test::job_of(
      "problem=bins&capacity=10000000&items=3333333*60000,3333334*30000,4999999*10000"));
  CHECK((result.optimal() && result.value() == 35'000));
}

TEST_CASE("planted exact fits are found, among few sizes or many") {
  Random random(96);
  for (const std::int64_t capacity : {std::int64_t{10'000'019}, kMaxSize}) {
    for (const int patterns : {2, 5, 12, 40}) {
      CAPTURE(capacity);
      CAPTURE(patterns);
      const auto [job, bins] = planted(random, capacity, patterns, 2'000 / patterns);
      CHECK(dive_is_coarse(Scaling(job).instance()) == (patterns == 40));
      CHECK(test::solve(job, {"ffd"}).value() > bins);
      CHECK(solved(job).value() == bins);
      CHECK(solved(on_machines(job, bins)).value() == capacity);
    }
  }
}

TEST_CASE("pieces that miss by one step are proven not to fit") {
  const Job job =
      test::job_of("problem=bins&capacity=10000000&items=4100000*3000,3100000*3000,2800001*3000");
  const Incumbent end = test::run_from_scratch(
      {Scaling(job)}, [](Incumbent& best) { return make_lp_bound(best, kBinLp); });
  const Result result = solved(job);
  CHECK((result.optimal() && result.value() == end.findings().proven_by(Argument::kLp)));
  CHECK(result.value() > 3'100);
}

TEST_CASE("on a fine grid the LP is as strong as on a plain one, and auto equals the brute force") {
  Random random(97);
  const auto lp_bound = [](const Scaling& scaling) {
    const Incumbent end = test::run_from_scratch({scaling}, [](Incumbent& best) {
      return make_lp_bound(best, best.instance().bins_axis ? kBinLp : LpBoundOptions{}, true);
    });
    return scaling.job_value(end.findings().proven_by(Argument::kLp));
  };
  for (int round = 0; round < test::rounds(200); ++round) {
    CAPTURE(round);
    const test::Case plain = test::case_of(round % 2 == 0 ? test::tiny_linear_job(random, &kBins)
                                                          : test::tiny_job(random, false));
    const Measure optimum = plain.scaling.job_value(plain.optimum);
    const Job fine = refined(plain.scaling.job(), random);
    REQUIRE(lp_bound(Scaling(fine)) == lp_bound(plain.scaling));
    REQUIRE(lp_bound(Scaling(fine)) <= optimum);
    const Result result = solved(fine);
    REQUIRE((result.optimal() && result.value() == optimum));
  }
}

}  // namespace packproof
