#include "core/bounds/quick_bounds.hpp"

#include <map>

#include "tests/support/brute_force.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {

TEST_CASE("each bound on an instance made for it") {
  const StripInstance instance{10, {{1, 9}, {5, 4}, {6, 2, 2}, {8, 3}}};
  CHECK(area_bound(instance).height == 8);
  CHECK(tallest_item_bound(instance).height == 9);
  CHECK(tallest_item_bound(instance).witness == std::vector<std::uint32_t>{0});
  CHECK(wide_items_bound(instance).height == 11);
  CHECK(wide_items_bound(instance).witness == std::vector<std::uint32_t>{2, 3, 1});
  CHECK(strongest(quick_bounds(instance)).name == "wide");
}

TEST_CASE("items of exactly half the width are not wide") {
  CHECK(wide_items_bound({10, {{5, 4, 2}}}).height == 0);
}

TEST_CASE("an item that may turn counts the way that helps least") {
  CHECK(tallest_item_bound({10, {{9, 2, 1, true}}}).height == 2);
  CHECK(wide_items_bound({10, {{9, 2, 3, true}}}).height == 0);
  CHECK(wide_items_bound({10, {{9, 6, 3, true}}}).height == 18);
}

TEST_CASE("areas beyond 64 bits are exact") {
  CHECK(area_bound({kMaxSize, {{kMaxSize - 1, kMaxSize, 1'000'000}}}).height ==
        (kMaxSize - 1) * 1'000'000);
}

TEST_CASE("no bound is above the brute-force optimum") {
  for (const bool rotation : {false, true}) {
    Random random(3);
    std::map<std::string_view, int> tight;
    for (int round = 0; round < 2500; ++round) {
      const Scaling scaling(test::tiny_job(random, rotation));
      const Measure optimum = test::brute_force_height(scaling.job());
      for (const Bound& bound : quick_bounds(scaling.instance())) {
        CAPTURE(round);
        CAPTURE(bound.name);
        REQUIRE(scaling.job_height(bound.height) <= optimum);
        tight[bound.name] += scaling.job_height(bound.height) == optimum ? 1 : 0;
      }
    }
    for (const auto& count : tight) CHECK(count.second > 200);
  }
}

}  // namespace packproof
