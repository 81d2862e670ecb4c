#include <map>
#include <set>

#include "core/engine/solver.hpp"
#include "core/generate/generators.hpp"
#include "core/strip/bounds/quick_bounds.hpp"
#include "core/strip/exact/branch_bound.hpp"
#include "core/strip/exact/matrix.hpp"
#include "core/strip/exact/matrix_search.hpp"
#include "core/strip/exact/prover.hpp"
#include "tests/support/exact.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

using test::Case;

void require_proof(const Case& given,
                   const std::function<std::unique_ptr<Engine>(Incumbent&)>& make) {
  const Incumbent end = test::run_from_scratch(given, make);
  REQUIRE(end.height() == given.optimum);
  REQUIRE(end.lower_bound() == given.optimum);
}

std::vector<MatrixRules> matrix_rules() {
  return test::alone_and_together(MatrixRules{}, {&MatrixRules::reserve, &MatrixRules::dominance,
                                                  &MatrixRules::twins, &MatrixRules::slide});
}

/// Follows the search for first matrices.
class FirstMatrices final : public trace::Observer {
 public:
  void see(const trace::Event& event) override {
    const auto* state = std::get_if<trace::Filled>(&event);
    if (state == nullptr || state->axes.size() != 1) return;
    targets.insert(state->target);
    std::vector<bool> started;
    for (const auto& interval : state->axes[0]) started.push_back(interval.second > 0);
    auto& ways = ways_[started];
    if (state->fate == trace::Fate::kOpen || state->fate == trace::Fate::kComplete)
      repeats += int{!ways.insert(state->axes[0]).second};
    if (state->fate == trace::Fate::kDominated && ways.size() == 1) ++cut_by_other_pieces;
  }

  std::set<Length> targets;
  int repeats = 0;
  int cut_by_other_pieces = 0;

 private:
  /// For each set of started pieces, how they have been placed so far.
  std::map<std::vector<bool>, std::set<std::vector<std::pair<Length, Length>>>> ways_;
};

}  // namespace

TEST_CASE("branch and bound equals the brute force, with each rule alone and all together") {
  using Rules = BranchBoundRules;
  for (const Rules rules : test::alone_and_together(
           Rules{}, {&Rules::area, &Rules::tallest, &Rules::wide, &Rules::normal})) {
    for (const Case& given : test::strip_cases())
      require_proof(given, [&](Incumbent& best) { return make_branch_bound(best, rules); });
  }
}

TEST_CASE("the tree as printed can miss the optimum, and the shifts mend that") {
  const Case given = test::case_of(test::job_of("width=9&items=1x7,2x4,3x1,3x5,4x5,5x3,7x1"));
  const Incumbent printed = test::run_from_scratch(
      given, [](Incumbent& best) { return make_branch_bound(best, {.shifts = false}); });
  CHECK(printed.height() > given.optimum);
  CHECK(printed.lower_bound() <= given.optimum);
  require_proof(given, [](Incumbent& best) { return make_branch_bound(best); });
}

TEST_CASE("the matrix method equals the brute force, with each rule alone and all together") {
  for (const MatrixRules rules : matrix_rules()) {
    for (const Case& given : test::strip_cases())
      require_proof(given, [&](Incumbent& best) { return make_matrix(best, rules); });
  }
}

TEST_CASE("so it does for boxes") {
  Random random(72);
  for (int round = 0; round < test::rounds(2000); ++round) {
    CAPTURE(round);
    const Case given = test::case_of(test::tiny_box_job(random, round % 2 == 1));
    for (const MatrixRules rules : matrix_rules())
      require_proof(given, [&](Incumbent& best) { return make_matrix(best, rules); });
  }
}

TEST_CASE("and when another search lowers the height at any moment") {
  Random random(74);
  for (const Case& given : test::strip_cases()) {
    Incumbent best(given.instance());
    best.aim_below(given.optimum + 8);
    best.raise_bound(tallest_item_bound(given.instance()).height);
    for (const auto engine = make_matrix(best); !best.optimal(); engine->step(1)) {
      if (best.height() > given.optimum + 1 && random.chance(0.1))
        best.aim_below(best.height() - 1);
    }
    REQUIRE(Result(given.scaling, best.layout(), best.lower_bound()).optimal());
    REQUIRE(best.height() == given.optimum);
  }
}

TEST_CASE("the matrix method goes on after a gain, and cuts states behind one with more pieces") {
  std::size_t gains = 0;
  int cut_by_other_pieces = 0;
  for (std::uint64_t seed = 1; seed <= 12; ++seed) {
    Job job = generate({"class-5", 7, 0, 0, seed}).job;
    for (Item& item : job.items) item.may_rotate = seed % 2 == 0;
    const Scaling scaling(job);
    FirstMatrices matrices;
    Solver solver = test::solver_for(scaling, {"matrix"}, {}, &matrices);
    while (!solver.finished()) solver.step();
    CHECK(scaling.job_value(solver.incumbent().height()) == test::solve(job, {}).value());
    CHECK(matrices.repeats == 0);
    gains += std::max<std::size_t>(1, matrices.targets.size()) - 1;
    cut_by_other_pieces += matrices.cut_by_other_pieces;
  }
  CHECK(gains > 5);
  CHECK(cut_by_other_pieces > 5);
}

TEST_CASE("the matrix search works in four dimensions") {
  const auto verdict = [](std::size_t count, const Extent& container) {
    MatrixSearch search(std::vector<Solid>(count, {{2, 2, 2, 2}}), container, {});
    Work spent = 0;
    return search.run(1'000'000'000, spent);
  };
  CHECK(verdict(4, {4, 3, 4, 3}) == Verdict::kFound);
  CHECK(verdict(5, {4, 3, 4, 3}) == Verdict::kExhausted);  // There is volume for nine.
}

TEST_CASE("the prover equals the brute force") {
  const std::vector<Case>& cases = test::strip_cases();
  for (std::size_t index = 0; index < cases.size(); index += 3)
    require_proof(cases[index], make_prover);
}

TEST_CASE("no method takes a slicing for a layout") {
  for (const Case& given : test::cases_with_lower_slicing()) {
    require_proof(given, make_prover);
    require_proof(given, [](Incumbent& best) { return make_matrix(best); });
    require_proof(given, [](Incumbent& best) { return make_branch_bound(best); });
  }
}

TEST_CASE("the exact methods agree on lists too long for the brute force") {
  Random random(73);
  for (int round = 0; round < test::rounds(40); ++round) {
    CAPTURE(round);
    const Job job = test::random_job(random, 6, 14, 9, round % 2 == 1);
    if (piece_count(job) > 8) continue;
    const Result expected = test::solve(job, {"branch-bound"});
    REQUIRE(expected.optimal());
    for (const char* method : {"auto", "matrix", "contiguous"}) {
      const Result result = test::solve(job, {method});
      REQUIRE(result.optimal());
      REQUIRE(result.value() == expected.value());
    }
  }
}

TEST_CASE("Kartak's first example has the optimum 83, on any grid") {
  for (const char* method : {"auto", "branch-bound", "matrix", "contiguous"}) {
    CAPTURE(method);
    const Result coarse =
        test::solve(test::job_of("width=55&items=28x20,27x30,10x63,45x22,45x26,15x15"), {method});
    CHECK((coarse.optimal() && coarse.value() == 83));
    const Result fine = test::solve(
        test::job_of("width=55&items=27.999999999x20,27x30.000000001,10x63,45x22,45x26,15x15"),
        {method});
    CHECK((fine.optimal() && fine.value() < Measure::parse("83.1") && fine.value() >= 83));
  }
}

}  // namespace packproof
