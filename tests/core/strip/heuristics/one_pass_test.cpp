#include "core/strip/heuristics/placement_rules.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

using Corner = std::pair<Length, Length>;

Corner corner_of(const Box& box) {
  return {box.x, box.y};
}

bool clashes(const Packing& packing, const Box& box) {
  for (const Box& other : packing.boxes()) {
    if (box.shares_x(other) && box.shares_y(other)) return true;
  }
  return box.x < 0 || box.y < 0 || box.right() > packing.instance().width;
}

/// Moves a box a unit at a time, as the papers describe it.
Corner walked(const Packing& packing, Box box, bool falling_first) {
  const auto step = [&](Length Box::*axis) {
    --(box.*axis);
    if (!clashes(packing, box)) return true;
    ++(box.*axis);
    return false;
  };
  for (bool moved = true; moved;) {
    while (step(&Box::y)) {
    }
    moved = step(&Box::x);
    while (!falling_first && step(&Box::x)) {
    }
  }
  return corner_of(box);
}

Corner lowest_free(const Packing& packing, Box box) {
  for (box.y = 0;; ++box.y) {
    for (box.x = 0; box.right() <= packing.instance().width; ++box.x) {
      if (!clashes(packing, box)) return corner_of(box);
    }
  }
}

}  // namespace

TEST_CASE("the placement rules agree with their definitions") {
  const StripInstance instance{14, {}};
  Random random(36);
  for (int round = 0; round < 200; ++round) {
    Packing packing(instance, trace::Sink());
    packing.begin();
    for (int piece = 0; piece < 14; ++piece) {
      const Length width = random.between(1, 9);
      const Length height = random.between(1, 6);
      const Box start{instance.width - width, packing.height(), width, height};
      const std::vector<Box> places = {bottom_left(packing, width, height),
                                       improved_bottom_left(packing, width, height),
                                       bottom_left_fill(packing, width, height),
                                       least_enclosing_rectangle(packing, width, height),
                                       normal_pattern_shift(packing, width, height)};
      REQUIRE(corner_of(places[0]) == walked(packing, start, false));
      REQUIRE(corner_of(places[1]) == walked(packing, start, true));
      REQUIRE(corner_of(places[2]) == lowest_free(packing, start));
      for (const Box& place : places) REQUIRE_FALSE(clashes(packing, place));
      packing.put(0, false, places[random.below(places.size())]);
    }
  }
}

TEST_CASE("MERA keeps the enclosing rectangle small, where the others take the lowest place") {
  const StripInstance instance{20, {}};
  Packing packing(instance, trace::Sink());
  packing.put(0, false, {0, 0, 2, 9});
  packing.put(0, false, {2, 0, 5, 3});
  CHECK(corner_of(least_enclosing_rectangle(packing, 4, 4)) == Corner{2, 3});
  CHECK(corner_of(normal_pattern_shift(packing, 4, 4)) == Corner{7, 0});
}

TEST_CASE("the three level packers choose their own levels") {
  const Job job = test::job_of("width=10&items=5x9,7x8,9x7,3x2");
  const auto last_y = [&](const char* method) {
    return test::solve(job, test::settings_of(method, 0)).plan().placements[3].y;
  };
  CHECK(last_y("nfdh") == 24);
  CHECK(last_y("ffdh") == 0);
  CHECK(last_y("bfdh") == 9);
}

}  // namespace packproof
