#include "core/lp/lp_bound.hpp"

#include <array>

#include "core/lp/slice_lp.hpp"
#include "core/strip/bounds/integer_model.hpp"
#include "core/strip/bounds/quick_bounds.hpp"
#include "core/strip/bounds/strip_bounds.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/exact.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

using test::Case;

/// The findings have been verified.
Findings lp_findings(const Case& given) {
  return test::run_from_scratch(given,
                                [](Incumbent& best) { return make_lp_bound(best, {}, true); })
      .findings();
}

/// L_F1 by brute force: the least height at which the pieces, on their side, can be sliced.
Length lanes_optimum(const StripInstance& instance) {
  for (Length height = tallest_item_bound(instance).height;; ++height) {
    if (test::brute_force_sliced_height({height, exchanged(instance.types)}) <= instance.width)
      return height;
  }
}

}  // namespace

TEST_CASE("the LP bounds lie between the area bound and the brute force, with certificates") {
  int above_area = 0;
  int transposed = 0;
  for (const Case& given : test::strip_cases()) {
    const Findings findings = lp_findings(given);
    REQUIRE(findings.lower_bound() <= given.optimum);
    if (findings.proofs.empty()) continue;
    REQUIRE(findings.proven_by(Argument::kLp) >= area_bound(given.instance()).height);
    above_area += int{findings.proven_by(Argument::kLp) > area_bound(given.instance()).height};
    transposed += int{findings.find(Argument::kLpTransposed) != nullptr};
  }
  CHECK(above_area > test::rounds(500));
  CHECK(transposed > 20);
}

TEST_CASE("the LP takes no piece twice into a slice, and mixes orientations") {
  const auto bound = [](SliceProblem problem) {
    SliceLp lp(std::move(problem));
    while (!lp.finished()) lp.step();
    return lp.bound();
  };
  CHECK(bound({10, {{4, 10}, {4, 11}, {4, 13}}}) == 17);
  CHECK(bound({10, {{1, 10}}}) == 10);
  CHECK(bound({10, {{7, 3, 2, true}}}) == 5);
  CHECK(bound({10, {{4, 10}, {4, 11}, {4, 13}}, {{5, 6}, {3, 100}}}) == 14);
}

TEST_CASE("certificates hold on a coarse grid, for large quantities, long lists and few sums") {
  Random random(77);
  for (int round = 0; round < 8; ++round) {
    const std::int64_t width = round < 2 || round >= 6 ? kMaxSize : 90;
    const int items = std::array{50, 8, 500, 8}[round / 2];
    Job job = test::random_job(random, items, width, width, round % 2 == 1 && items < 500);
    if (round == 2 || round == 3) job.items[0].quantity = 300;
    const Case given{Scaling(job)};
    const Findings findings = lp_findings(given);
    CHECK(findings.lower_bound() > area_bound(given.instance()).height);
    CHECK((findings.best_certified()->certificate->unit > 1) == (round < 2));
  }
}

TEST_CASE("no prices prove more than is true") {
  Random random(78);
  for (const Case& given : test::strip_cases()) {
    Certificate certificate{random.chance(0.5) ? Axis::kAcross : Axis::kAlong,
                            random.between(1, given.optimum + 2), random.between(1, 3)};
    for (std::size_t left = given.instance().types.size(); left > 0; --left) {
      certificate.prices.push_back(
          {static_cast<std::int32_t>(random.below(4)), static_cast<std::int32_t>(random.below(4))});
    }
    REQUIRE(appraise(given.instance(), certificate)->bound <= given.optimum);
  }
  const StripInstance instance{5, {{3, 1, 2}}};
  CHECK(appraise(instance, {Axis::kAcross, 0, 1, {{1, 0}}})->bound == 2);
  CHECK_FALSE(appraise(instance, {Axis::kAcross, 0, 1, {{-1, 0}}}));
  CHECK_FALSE(appraise(instance, {Axis::kAcross, 0, 0, {{1, 0}}}));
  CHECK(appraise(instance, {Axis::kAlong, kMaxSize, 1, {{1, 0}}})->bound == 0);
  StripInstance many_sums{kMaxSize, {}};
  Certificate by_size;
  for (std::int32_t size = 1; size < 1 << 30; size *= 2) {
    many_sums.types.push_back({size, 1});
    by_size.prices.push_back({size, 0});
  }
  CHECK_FALSE(appraise(many_sums, by_size));
  CHECK_THROWS(
      verify(instance, {{{Argument::kLp, 3, Certificate{Axis::kAcross, 0, 1, {{1, 0}}}}}}));
}

TEST_CASE("L_F1 equals the brute force, with each extra constraint alone and all together") {
  using Options = IntegerModelOptions;
  const auto sets = test::alone_and_together(
      Options{.most_nodes = 100'000}, {&Options::touching, &Options::mirror, &Options::twins});
  const std::vector<Case>& cases = test::strip_cases();
  for (std::size_t index = 0; index < cases.size(); ++index) {
    const auto bound = integer_model_bound(cases[index].instance(), sets[index / 2 % sets.size()]);
    CAPTURE(index);
    REQUIRE(bound == lanes_optimum(cases[index].instance()));
    REQUIRE(*bound <= cases[index].optimum);
  }
  CHECK_FALSE(integer_model_bound({1000, {{1, 1, 1000}}}));
}

TEST_CASE("the bounds for boxes are never above the brute force") {
  Random random(79);
  int by_view = 0;
  for (int round = 0; round < test::rounds(1500); ++round) {
    const Case given = test::case_of(test::tiny_box_job(random, round % 2 == 1));
    const Bound best = strongest(given.scaling.bounds());
    REQUIRE(best.height <= given.optimum);
    by_view += int{best.name == "front" || best.name == "side"};
  }
  CHECK(by_view > test::rounds(200));
}

}  // namespace packproof
