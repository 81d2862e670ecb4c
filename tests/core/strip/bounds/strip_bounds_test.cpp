#include "core/strip/bounds/strip_bounds.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "core/generate/generators.hpp"
#include "core/strip/bounds/dual_feasible.hpp"
#include "core/strip/bounds/dual_feasible_bounds.hpp"
#include "core/strip/bounds/layer_bounds.hpp"
#include "core/strip/bounds/quick_bounds.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

constexpr std::array kFamilies = {Family::kRounding, Family::kThreshold, Family::kStaircase,
                                  Family::kCounting};

/// The largest sum of values over all rows of the pieces from `from` on, each either way round.
Length fullest_row(const std::vector<ItemType>& pieces, std::size_t from, Length room,
                   const DualFeasible& function) {
  if (from == pieces.size()) return 0;
  Length best = fullest_row(pieces, from + 1, room, function);
  for (const Length width :
       {pieces[from].width, pieces[from].placed_width(pieces[from].may_rotate)}) {
    if (width <= room)
      best =
          std::max(best, function(width) + fullest_row(pieces, from + 1, room - width, function));
  }
  return best;
}

}  // namespace

TEST_CASE("no bound is above the brute-force optimum") {
  for (const bool rotation : {false, true}) {
    Random random(3);
    std::map<std::string_view, int> tight;
    for (int round = 0; round < 3000; ++round) {
      const Scaling scaling(test::tiny_job(random, rotation, round % 4 == 0 ? 13 : 8));
      const Measure optimum = test::brute_force_height(scaling.job());
      std::vector<Bound> bounds = scaling.bounds();
      // These two rarely get a turn after the others, so they also start from a weak bound.
      bounds.push_back(transposed_bound(scaling.instance(), 1));
      bounds.push_back(height_sum_bound(scaling.instance(), area_bound(scaling.instance())));
      for (const Bound& bound : bounds) {
        CAPTURE(round);
        CAPTURE(bound.name);
        if (bound.height == 0) continue;
        REQUIRE(scaling.job_value(bound.height) <= optimum);
        tight[bound.name] += scaling.job_value(bound.height) == optimum ? 1 : 0;
      }
    }
    CHECK(tight.size() == 14);
    for (const auto& count : tight) CHECK(count.second > 100);
  }
}

TEST_CASE("no bound is above the height of a rectangle that was cut up, at any scale") {
  for (std::uint64_t seed = 1; seed <= 150; ++seed) {
    const std::int64_t unit = seed % 3 == 0 ? 10'000'000 : 1;
    const auto items = static_cast<std::int64_t>(5 + seed % 40);
    Job job = generate({seed % 2 == 0 ? "guillotine" : "non-guillotine", items, 31 * unit,
                        47 * unit, seed})
                  .job;
    for (Item& item : job.items) item.may_rotate = seed % 5 == 0;
    const Scaling scaling(job);
    REQUIRE(scaling.job_value(strongest(scaling.bounds()).height) == 47 * unit);
  }
}

TEST_CASE("every function lets every row fit") {
  Random random(30);
  for (int round = 0; round < 400; ++round) {
    const StripInstance instance =
        Scaling(test::tiny_job(random, round % 2 == 0, 24, 7)).instance();
    std::vector<ItemType> pieces;
    for (const ItemType& type : instance.types) pieces.insert(pieces.end(), type.count, type);
    for (const Family family : kFamilies) {
      for (Length alpha = 1; alpha <= instance.width / (family == Family::kRounding ? 1 : 2);
           ++alpha) {
        const DualFeasible function(family, alpha, instance);
        REQUIRE(fullest_row(pieces, 0, instance.width, function) <= function(instance.width));
      }
    }
  }
}

TEST_CASE("the functions have the paper's values") {
  const StripInstance instance{10, {{3, 1, 2}, {4, 1}, {6, 1}}};
  const auto values = [&](Family family, Length alpha) {
    const DualFeasible function(family, alpha, instance);
    return std::vector<Length>{function(2), function(4), function(5),
                               function(6), function(8), function(10)};
  };
  CHECK(values(Family::kRounding, 2) == std::vector<Length>{0, 10, 10, 10, 20, 20});
  CHECK(values(Family::kThreshold, 3) == std::vector<Length>{0, 4, 5, 6, 10, 10});
  CHECK(values(Family::kStaircase, 3) == std::vector<Length>{0, 2, 3, 4, 6, 6});
  CHECK(values(Family::kCounting, 3) == std::vector<Length>{0, 1, 1, 2, 3, 3});
}

TEST_CASE("a changed-size witness gives its bound") {
  Random random(31);
  for (int round = 0; round < 100; ++round) {
    const StripInstance instance =
        Scaling(test::random_job(random, 15, 40, 33, round % 2 == 0)).instance();
    for (const Bound& bound : dual_feasible_bounds(instance)) {
      Length area = 0;
      for (std::size_t index = 0; index < bound.witness.size(); ++index) {
        area += bound.counted_as[index].width * bound.counted_as[index].height *
                instance.types[bound.witness[index]].count;
      }
      CHECK(ceil_div(area, bound.capacity) == bound.height);
    }
  }
}

TEST_CASE("each further bound on an instance made for it") {
  const std::vector<Bound> layers = layer_bounds({10, {{1, 1}, {9, 5}, {6, 8}}});
  CHECK(std::vector{layers[0].height, layers[1].height, layers[2].height} ==
        std::vector<Length>{6, 6, 13});
  CHECK(layer_bounds({10, {{8, 1}, {1, 2}, {5, 7}}})[1].height == 8);
  CHECK(dual_feasible_bounds({10, {{4, 3, 6}}})[0].height == 9);
  CHECK(height_sum_bound({10, {{1, 4, 2}, {2, 7}}}, {"", "", "", 9}).height == 11);
  CHECK(transposed_bound({5, {{2, 3, 3}}}, 4).height == 6);
  CHECK(reduced_bound({10, {{7, 9}, {2, 1}, {4, 2}, {5, 3}}}).height == 12);
}

}  // namespace packproof
