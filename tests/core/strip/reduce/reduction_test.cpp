#include "core/strip/reduce/reduction.hpp"

#include <array>
#include <set>

#include "core/strip/reduce/normal_patterns.hpp"
#include "core/strip/search/compaction.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

/// Checks that the optimum is kept, and that a layout comes back valid and no higher.
void check_reduction(const Scaling& scaling, const Reduction& reduction, Measure optimum) {
  Length rest = 0;
  Layout layout;
  if (!reduction.instance().types.empty()) {
    const Job job = test::job_of(reduction.instance());
    rest = test::brute_force_height(job);
    const Result packed = test::solve(job, test::settings_of("ffdh", 0));
    for (const Placement& piece : packed.plan().placements) {
      layout.push_back({piece.x.numerator(), piece.y.numerator(), piece.item, piece.rotated});
    }
  }
  REQUIRE(scaling.job_value(reduction.fixed_height() + rest) == optimum);
  REQUIRE(Result(scaling, reduction.restore(layout), 1).value() ==
          scaling.job_value(reduction.fixed_height() + height_of(reduction.instance(), layout)));
}

}  // namespace

TEST_CASE("every reduction keeps the brute-force optimum, alone and with the others") {
  constexpr std::array kSteps = {&Reduction::narrow_strip, &Reduction::widen_items,
                                 &Reduction::fix_wide_singly, &Reduction::fix_wide_group};
  for (const bool rotation : {false, true}) {
    Random random(32);
    std::array<int, kSteps.size()> changes{};
    for (int round = 0; round < 2500; ++round) {
      CAPTURE(round);
      const Scaling scaling(test::tiny_job(random, rotation, round % 4 == 0 ? 12 : 8));
      const Measure optimum = test::brute_force_height(scaling.job());
      for (std::size_t step = 0; step < kSteps.size(); ++step) {
        CAPTURE(step);
        Reduction reduction(scaling.instance());
        if (!(reduction.*kSteps[step])()) continue;
        ++changes[step];
        check_reduction(scaling, reduction, optimum);
      }
      check_reduction(scaling, reduce(scaling.instance()), optimum);
    }
    for (const int count : changes) CHECK(count > 100);
  }
}

TEST_CASE("copies are widened one after another") {
  Reduction reduction({10, {{4, 1, 2}}});
  CHECK(reduction.widen_items());
  CHECK(reduction.instance() == StripInstance{10, {{4, 1}, {6, 1}}});
}

TEST_CASE("a group is fixed where no single item can be") {
  Reduction reduction({10, {{2, 5}, {7, 3}, {8, 3}, {5, 1}}});
  CHECK_FALSE(reduction.fix_wide_singly());
  CHECK(reduction.fix_wide_group());
  CHECK(reduction.fixed_height() == 6);
  CHECK(reduction.instance() == StripInstance{10, {{5, 1}}});
}

TEST_CASE("subset sums agree with a set") {
  Random random(33);
  for (int round = 0; round < 300; ++round) {
    const Length limit = random.between(0, 90);
    SubsetSums sums(limit);
    std::set<Length> expected = {0};
    for (int type = 0; type < 4; ++type) {
      const Length size = random.between(1, 30);
      const Length other = random.chance(0.5) ? random.between(1, 30) : 0;
      const std::int64_t count = random.between(0, 5);
      sums.add(size, count, other);
      for (std::int64_t copy = 0; copy < count; ++copy) {
        for (const Length sum : std::set(expected)) expected.insert({sum + size, sum + other});
      }
    }
    REQUIRE(sums.exact());
    for (Length sum = 0; sum <= limit + 2; ++sum)
      REQUIRE(sums.contains(sum) == (sum <= limit && expected.count(sum) > 0));
  }
}

TEST_CASE("too many sums are reported, and then nothing is reduced") {
  Random random(34);
  const StripInstance instance =
      Scaling(test::random_job(random, 60, 1'000'000'000, 100'000'000, false)).instance();
  CHECK_FALSE(normal_patterns(instance, 0, Axis::kAcross, instance.width));
  CHECK(reduce(instance).instance() == instance);
}

TEST_CASE("a layout pushed down lies on normal patterns") {
  Random random(35);
  for (int round = 0; round < 100; ++round) {
    const Scaling scaling(test::random_job(random, 6, 50, 40, round % 2 == 0));
    const StripInstance& instance = scaling.instance();
    Layout layout =
        scaling.to_layout(test::solve(scaling.job(), test::settings_of("nfdh", 0)).plan());
    const Length height = height_of(instance, layout);
    let_fall(fit_query(instance, height, false), layout);
    for (const Piece& piece : layout) {
      CHECK(normal_patterns(instance, piece.type, Axis::kAlong, height).value().contains(piece.y));
      CHECK(normal_patterns(instance, piece.type, Axis::kAcross, instance.width)
                .value()
                .contains(piece.x));
    }
  }
}

}  // namespace packproof
