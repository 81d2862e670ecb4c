#include <map>

#include "core/bins/auto.hpp"
#include "core/bins/bounds.hpp"
#include "core/bins/search/bin_prover.hpp"
#include "core/bins/search/dive.hpp"
#include "core/bins/search/fits.hpp"
#include "core/bins/search/refill.hpp"
#include "core/engine/solver.hpp"
#include "core/generate/generators.hpp"
#include "core/lp/lp_bound.hpp"
#include "core/strip/bounds/strip_bounds.hpp"
#include "tests/support/exact.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

using test::Case;

const std::vector<Case>& cases(const Problem* problem) {
  static std::map<const Problem*, std::vector<Case>> made;
  Random random(91);
  std::vector<Case>& list = made[problem];
  while (list.size() < static_cast<std::size_t>(test::rounds(2000)))
    list.push_back(test::case_of(test::tiny_linear_job(random, problem)));
  return list;
}

Measure optimum_of(const std::string& link) {
  const Result result = test::solve(test::job_of(link), {});
  REQUIRE(result.optimal());
  return result.value();
}

/// Follows the tabu search's plan through its events.
class Loads final : public trace::Observer {
 public:
  explicit Loads(const StripInstance& instance) : instance_(&instance) {}

  void see(const trace::Event& event) override {
    if (const auto* placed = std::get_if<trace::Placed>(&event); placed != nullptr && ends == 0) {
      loads_[placed->piece.y] += size_of(*instance_, placed->piece.type);
    } else if (const auto* move = std::get_if<trace::Moved>(&event)) {
      const Length before = std::abs(loads_[move->from] - loads_[move->to]);
      const Length shifted = size_of(*instance_, move->type) -
                             (move->returned ? size_of(*instance_, *move->returned) : 0);
      const bool overfull = std::max(loads_[move->from], loads_[move->to]) > instance_->width;
      loads_[move->from] -= shifted;
      loads_[move->to] += shifted;
      if (move->tenure == 0) return;
      REQUIRE(move->score == before - std::abs(loads_[move->from] - loads_[move->to]));
      to_heavier +=
          int{!move->returned && loads_[move->to] - shifted > loads_[move->from] + shifted};
      ++(overfull ? with_overfull : without_overfull);
    } else if (const auto* ended = std::get_if<trace::Ended>(&event)) {
      ++ends;
      Length used = 0;
      for (const auto& bin : loads_) {
        REQUIRE(bin.second <= instance_->width);
        used += bin.second > 0 ? 1 : 0;
      }
      REQUIRE(used == ended->height);
    }
  }

  int ends = 0;
  int with_overfull = 0;
  int without_overfull = 0;
  int to_heavier = 0;

 private:
  const StripInstance* instance_;
  std::map<Length, Length> loads_;
};

}  // namespace

TEST_CASE("no bound for bins or machines is above the brute force") {
  for (const Problem* problem : {&kBins, &kMachines}) {
    std::map<std::string_view, int> above_sum;
    for (const Case& given : cases(problem)) {
      const std::vector<Bound> bounds = given.scaling.bounds();
      for (const Bound& bound : bounds) {
        REQUIRE(bound.height <= given.optimum);
        above_sum[bound.name] += int{bound.height > bounds[0].height};
      }
      const Incumbent end = test::run_from_scratch(given, [](Incumbent& best) {
        return make_lp_bound(best, are_machines(best.instance()) ? kMachineLp : kBinLp, true);
      });
      REQUIRE(end.lower_bound() <= given.optimum);
    }
    for (const auto& tally : above_sum)
      CHECK_MESSAGE((tally.second > 0) == (tally.first != "sum"), tally.first);
  }
}

TEST_CASE("L2 counts the middling items that fit beside no large one") {
  CHECK(martello_toth_bound({100, {{34, 1, 6}, {70, 1, 3}}, kBinsAsRows}).height == 6);
  CHECK(martello_toth_bound({100, {{30, 1, 6}, {70, 1, 3}}, kBinsAsRows}).height == 4);
}

TEST_CASE("bin completion equals the brute force, with each rule alone and all together") {
  using Rules = CompletionRules;
  Random random(92);
  for (const Rules rules : test::alone_and_together(
           Rules{},
           {&Rules::waste, &Rules::worth, &Rules::maximal, &Rules::dominance, &Rules::dead_ends})) {
    for (const Case& given : cases(&kBins)) {
      const StripInstance& instance = given.instance();
      std::vector<Price> prices;
      for (const ItemType& type : instance.types)
        prices.push_back(
            {static_cast<std::int32_t>(type.width * 10'000'000 + random.between(0, 50'000'000))});
      for (const Length bins : {given.optimum - 1, given.optimum}) {
        Completion search(instance.types, instance.width, bins, prices, rules);
        Work spent = 0;
        const bool found = search.run(1'000'000'000, spent) == Verdict::kFound;
        REQUIRE(found == (bins == given.optimum));
        if (found)
          REQUIRE(Result(given.scaling, layout_of(instance, search.bins()), bins).optimal());
      }
    }
  }
}

TEST_CASE("auto proves the brute force's optimum, and no other method passes it") {
  for (const Problem* problem : {&kBins, &kMachines}) {
    for (const Case& given : cases(problem)) {
      const Measure optimum = given.scaling.job_value(given.optimum);
      const Result result = test::solve(given.scaling.job(), {});
      REQUIRE((result.optimal() && result.value() == optimum));
      for (const Method& method : problem->methods().subspan(1)) {
        const Result other =
            test::solve(given.scaling.job(), test::settings_of(std::string(method.name), 1));
        REQUIRE((other.lower_bound() <= optimum && optimum <= other.value()));
      }
    }
  }
}

TEST_CASE("first fit by patterns is first fit piece by piece") {
  Random random(93);
  for (const Case& given : cases(&kBins)) {
    REQUIRE(fit(given.instance(), BinFit::kFirst, 0, random) ==
            random_first_fit(given.instance(), 0, random));
  }
  const StripInstance instance{20, {{2, 1}, {3, 1}, {9, 1, 2}, {12, 1}}, kBinsAsRows};
  CHECK(fit(instance, BinFit::kFirst, 0, random) == std::vector<Bin>{{3, 1, 0}, {2, 2}});
  CHECK(fit(instance, BinFit::kBest, 0, random) == std::vector<Bin>{{3, 1}, {2, 2, 0}});
}

TEST_CASE("each search alone puts triplets together, which first fit cannot") {
  const Generated triplets = generate({"falkenauer-t", 30});
  CHECK_NOTHROW(Result(triplets.job, *triplets.optimum, 10));
  CHECK(test::solve(triplets.job, {"ffd"}).value() > 10);
  const Case given{Scaling(triplets.job), 10};
  using Make = std::unique_ptr<Engine> (*)(Incumbent&, std::uint64_t);
  for (const Make make : {make_refill, make_dive}) {
    CHECK(test::run_from_scratch(given, [&](Incumbent& best) {
            best.raise_bound(10);
            return make(best, 1);
          }).height() == 10);
  }
  CHECK(test::run_from_scratch(given, [](Incumbent& best) {
          return make_bin_prover(best);
        }).height() == 10);
}

TEST_CASE("the tabu search reaches the optimum of most uniform lists") {
  int optimal = 0;
  int better = 0;
  for (std::uint64_t seed = 1; seed <= 5; ++seed) {
    const Job job = generate({"falkenauer-u", 120, 0, 0, seed}).job;
    const Measure height = test::solve(job, test::settings_of("tabu", 10'000'000)).value();
    optimal += int{height == test::solve(job, {}).value()};
    better += int{height < test::solve(job, {"ffd"}).value()};
  }
  CHECK(optimal >= 4);
  CHECK(better > 0);
}

TEST_CASE("the tabu search's events give its plan, and p3 decides which bins it touches") {
  const Scaling scaling(generate({"falkenauer-t", 120}).job);
  for (const char* p3 : {"0", "0.01"}) {
    Settings settings = test::settings_of("tabu", 2'000'000);
    settings.parameters = {{"p3", p3}};
    Loads loads(scaling.instance());
    Solver solver = test::solver_for(scaling, settings, {}, &loads);
    while (!solver.finished()) solver.step();
    CHECK(loads.ends >= 2);
    CHECK(loads.with_overfull > 0);
    CHECK((loads.without_overfull > 0) == (p3[1] != 0));
  }
}

TEST_CASE("the tabu search also moves a piece to the heavier of two bins") {
  const Scaling scaling(generate({"falkenauer-t", 12}).job);
  Loads loads(scaling.instance());
  Solver solver = test::solver_for(scaling, test::settings_of("tabu", 500'000), {}, &loads);
  while (!solver.finished()) solver.step();
  CHECK(loads.to_heavier > 0);
}

TEST_CASE("large quantities are solved by pattern, on any grid") {
  for (const std::int64_t grid : {1, 1'000'003}) {
    Random random(94);
    Job job{&kBins, 6000 * grid};
    while (job.items.size() < 20) {
      job.items.push_back({random.between(300 * grid, 3000 * grid)});
      job.items.back().quantity = random.between(500, 1500);
    }
    const Result result = test::solve(job, test::settings_of("auto", 100'000'000));
    CHECK(result.value() - result.lower_bound() <= (grid == 1 ? 0 : 1));
    CHECK(result.value() + 20 < test::solve(job, {"ffd"}).value());
  }
}

TEST_CASE("the kerf lies between parts only, and decimals are exact") {
  CHECK(optimum_of("problem=bins&capacity=6000&items=3700*2,2200") == 2);
  CHECK(optimum_of("problem=bins&capacity=1000&items=100*10") == 1);
  CHECK(optimum_of("problem=bins&capacity=1000&items=100*10&kerf=1") == 2);
  CHECK(optimum_of("problem=bins&capacity=1009&items=100*10&kerf=1") == 1);
  CHECK(optimum_of("problem=bins&capacity=1009&items=100*10&kerf=1&margin=0.1") == 2);
  CHECK(optimum_of("problem=bins&capacity=0.3&items=0.1*7,0.2") == 3);
  CHECK(optimum_of("problem=machines&machines=2&items=3*2,2*3") == 6);
  CHECK(optimum_of("problem=machines&machines=2&items=3*2,2*3&kerf=0.5&margin=1") == 9);
  CHECK(optimum_of("problem=machines&machines=9&items=3,2.5") == 3);
  CHECK(optimum_of("problem=machines&machines=2&items=999999999999*30,999999999989*31") ==
        Measure(30'999'999'999'659));
}

}  // namespace packproof
