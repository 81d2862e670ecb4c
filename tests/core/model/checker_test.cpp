#include "core/model/checker.hpp"

#include <algorithm>
#include <limits>
#include <stdexcept>

#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

std::string fault(const Job& job, const Plan& plan) {
  return find_fault(job, plan).value_or("none");
}

bool any_pair_too_close(const Plan& plan, Measure kerf) {
  for (const Placement& a : plan.placements) {
    for (const Placement& b : plan.placements) {
      if (&a != &b && a.x < b.x + b.width + kerf && b.x < a.x + a.width + kerf &&
          a.y < b.y + b.height + kerf && b.y < a.y + a.height + kerf) {
        return true;
      }
    }
  }
  return false;
}

}  // namespace

TEST_CASE("the checker finds each kind of fault") {
  Job job = test::job_of("width=5&items=3x2,2x4*2");
  Plan plan{6, {{0, 0, 0, 3, 2}, {1, 3, 0, 2, 4}, {1, 0, 2, 2, 4}}};
  REQUIRE(fault(job, plan) == "none");
  const char* expected = "";

  SUBCASE("overlap") {
    plan.placements[2].x = Measure::parse("1.000001");
    expected = "overlaps item 2";
  }
  SUBCASE("past the right edge") {
    plan.placements[1].x = Measure::parse("3.5");
    expected = "not inside the strip";
  }
  SUBCASE("below the floor") {
    plan.placements[0].y = -1;
    expected = "not inside the strip";
  }
  SUBCASE("a piece missing") {
    plan.placements.pop_back();
    expected = "placed 1 times, but its quantity is 2";
  }
  SUBCASE("a piece too many") {
    plan.placements.push_back({0, 2, 4, 3, 2});
    expected = "placed 2 times";
  }
  SUBCASE("an unknown item") {
    plan.placements[0].item = 2;
    expected = "not in the list";
  }
  SUBCASE("shrunk") {
    plan.placements[0].height = 1;
    expected = "another size";
  }
  SUBCASE("turned without leave") {
    plan.placements[2] = {1, 0, 4, 4, 2, true};
    expected = "may not be rotated";
  }
  SUBCASE("a false height") {
    plan.value = 5;
    expected = "given as 5, but it is 6";
  }
  SUBCASE("no room for the kerf") {
    job.kerf = Measure::parse("0.1");
    expected = "within a kerf";
  }
  SUBCASE("in the margin") {
    job.margin = Measure::parse("0.1");
    expected = "not inside the margins";
  }
  SUBCASE("numbers that overflow") {
    plan.placements[0].y = std::numeric_limits<std::int64_t>::max();
    expected = "too large";
  }
  CHECK_SAYS(fault(job, plan), expected);
}

TEST_CASE("the sweep agrees with comparing all pairs") {
  Random random(1);
  const auto draw = [&](std::size_t count) {
    return static_cast<std::int64_t>(random.below(count));
  };
  int valid = 0;
  for (int round = 0; round < 5000; ++round) {
    Job job{&kStrip, 12, {}, draw(2)};
    Plan plan;
    for (std::uint32_t item = 0; item < 5; ++item) {
      job.items.push_back({1 + draw(4), 1 + draw(4)});
      plan.placements.push_back(
          {item, draw(9), draw(14), job.items[item].width, job.items[item].height});
      plan.value = std::max(plan.value, plan.placements.back().y + job.items[item].height);
    }
    const bool accepted = !find_fault(job, plan);
    REQUIRE(accepted == !any_pair_too_close(plan, job.kerf));
    valid += accepted ? 1 : 0;
  }
  CHECK(valid > 500);
  CHECK(valid < 4500);
}

TEST_CASE("a result cannot be made of a bad layout or a false bound") {
  const Job job = test::job_of("width=5&items=3x2");
  CHECK(Result(job, {2, {{0, 0, 0, 3, 2}}}, 2).optimal());
  CHECK_FALSE(Result(job, {3, {{0, 0, 1, 3, 2}}}, 2).optimal());
  CHECK_THROWS_AS(Result(job, {2, {{0, 4, 0, 3, 2}}}, 2), std::logic_error);
  CHECK_THROWS_AS(Result(job, {2, {{0, 0, 0, 3, 2}}}, 3), std::logic_error);
}

}  // namespace packproof
