#include "core/strip/search/beam_run.hpp"

#include <algorithm>
#include <limits>

#include "core/strip/search/shortlist.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

std::optional<QueryAnswer> pack(const FitQuery& query, std::size_t width, double most_left_out,
                                Length lanes_for = 1000, Work budget = 100'000) {
  Random random(10);
  const auto run = make_beam_run(lanes_for);
  run->start(query, draw_ranking(query, random), width, most_left_out);
  while (!run->done()) run->advance(budget);
  return run->packing();
}

}  // namespace

TEST_CASE("pruning loses no packing, and none is found below the optimum") {
  constexpr std::size_t kAllStates = 4000;
  Random random(11);
  int found = 0;
  constexpr int kRounds = 1200;
  for (int round = 0; round < kRounds; ++round) {
    CAPTURE(round);
    const Scaling scaling(test::tiny_job(random, round % 2 == 1));
    const Measure optimum = test::brute_force_height(scaling.job());
    Length height = 1;
    while (scaling.job_value(height) < optimum) ++height;
    if (height > 1)
      REQUIRE_FALSE(pack(fit_query(scaling.instance(), height - 1, false), kAllStates, 0));

    const FitQuery query = fit_query(scaling.instance(), height, round % 4 >= 2);
    auto pruned = pack(query, kAllStates, 0);
    const auto unpruned = pack(query, kAllStates, std::numeric_limits<double>::infinity());
    REQUIRE(unpruned);
    REQUIRE(pruned.has_value() == (unpruned->left_out == 0));
    if (!pruned) continue;
    ++found;
    if (round % 4 >= 2) transpose(pruned->layout);
    REQUIRE(Result(scaling, pruned->layout, 1).value() == optimum);
  }
  // The placement rule is a heuristic, so a few optima may be out of its reach.
  CHECK(found > kRounds * 98 / 100);
}

TEST_CASE("neither the lane type nor the step size changes a run") {
  Random random(12);
  for (const bool rotation : {false, true}) {
    const Scaling scaling(test::random_job(random, 70, 100, 40, rotation));
    const auto height = static_cast<Length>(scaling.instance().total_area() / 95);
    const FitQuery query = fit_query(scaling.instance(), height, false);
    const auto narrow = pack(query, 20, 1e9);
    REQUIRE(narrow);
    CHECK(pack(query, 20, 1e9, 100'000, 1).value().layout == narrow->layout);
    CHECK(pack(query, 20, 1e9, 10'000'000'000, 77).value().layout == narrow->layout);
  }
}

TEST_CASE("a run packs above a floor and reports what it leaves out") {
  const FitQuery query{6, 4, {{2, 3}, {4, 2}, {5, 5}, {1, 1, 0}}, {{0, 1}, {2, 2}}};
  CHECK_FALSE(pack(query, 10, 24));
  const QueryAnswer packing = pack(query, 10, 25).value();
  CHECK(packing.left_out == 25);
  CHECK(packing.layout == Layout{{0, 1, 0}, {2, 2, 1}});
}

TEST_CASE("the shortlist keeps about the best") {
  Random random(13);
  Shortlist list;
  list.reset(100);
  std::vector<float> ranks;
  for (std::uint32_t index = 0; index < 5000; ++index) {
    ranks.push_back(static_cast<float>(random.uniform(-50, 50)));
    *list.open(1) = {ranks.back(), index, 0};
    list.close(ranks.back() < list.cutoff() ? 1 : 0);
  }
  list.sort();
  std::sort(ranks.begin(), ranks.end());
  REQUIRE(list.size() == 100);
  for (std::size_t place = 0; place < list.size(); ++place)
    CHECK(list[place].rank <= ranks[place + 10]);
}

}  // namespace packproof
