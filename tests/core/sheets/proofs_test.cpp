#include <map>
#include <string>

#include "core/model/stock_certificate.hpp"
#include "core/model/stock_cover.hpp"
#include "core/sheets/exact/guillotine_fit.hpp"
#include "core/sheets/proofs/pattern_bounds.hpp"
#include "core/sheets/proofs/scale_lp.hpp"
#include "core/sheets/search/shelves.hpp"
#include "tests/support/jobs.hpp"
#include "tests/support/sheets.hpp"

namespace packproof {
namespace {

/// Sheets three times in four, and else bars; every other with rotation.
Job stock_job(Random& random, int round) {
  return test::tiny_stock_job(random, round % 8 < 6 ? kSheets : kStockBars, round % 2 == 1);
}

/// The bound that is true and cannot be raised, on the scaling's grid.
Cost best_bound(const Scaling& scaling) {
  const test::Optimum optimum = test::brute_force_stock(scaling.job());
  if (optimum.left_out > 0) return scaling.instance().out_of_stock();
  return whole_steps(optimum.cost, scaling.job_value(1));
}

/// What an engine proves from nothing but a first layout.
template <typename Make>
Cost proven_alone(const StripInstance& instance, Make make) {
  Incumbent incumbent(instance);
  for (const auto first = make_shelves(incumbent); !first->finished();) first->step(1'000);
  for (const auto engine = make(incumbent); !engine->finished();) engine->step(5'000);
  verify(instance, incumbent.findings());
  return incumbent.lower_bound();
}

void check_best(const Job& job, const Result& result) {
  const test::Optimum optimum = test::brute_force_stock(job);
  REQUIRE(test::area_left_out(job, result.plan()) == optimum.left_out);
  REQUIRE(result.value() == optimum.cost);
  REQUIRE((optimum.left_out == 0 ? result.optimal() : result.stock_runs_out()));
}

}  // namespace

TEST_CASE(
    "no quick bound on stock passes the brute force, and each is at times the only one to reach "
    "it") {
  Random random(154);
  std::map<std::string_view, int> deciding;
  for (int round = 0; round < std::max(1'500, test::rounds(4'000)); ++round) {
    CAPTURE(round);
    const Scaling scaling(stock_job(random, round));
    const Cost best = best_bound(scaling);
    for (const Bound& bound : scaling.bounds()) {
      CAPTURE(bound.name);
      REQUIRE(bound.height <= best);
    }
    deciding[strongest(scaling.bounds()).name] += int{strongest(scaling.bounds()).height == best};
  }
  for (const char* name : {"area", "sum", "large", "large-stock", "dff"}) CHECK(deciding[name] > 0);
}

TEST_CASE("no LP on stock passes the brute force, and each mostly reaches it") {
  Random random(155);
  const int rounds = test::rounds(1'000);
  std::map<Argument, int> reached;
  for (int round = 0; round < rounds; ++round) {
    CAPTURE(round);
    const Scaling scaling(stock_job(random, round));
    const StripInstance& instance = scaling.instance();
    const Cost best = best_bound(scaling);
    const auto check = [&](Argument argument, auto make) {
      CAPTURE(name_of(argument));
      const Cost bound = proven_alone(instance, make);
      REQUIRE(bound <= best);
      reached[argument] += int{bound == best && best > 0};
    };
    check(Argument::kLp, [](Incumbent& own) { return make_scale_lp(own, true); });
    check(Argument::kLpSearch, [](Incumbent& own) { return make_sheet_search_bound(own, 1); });
    if (instance.guillotine)
      check(Argument::kLpPatterns, [](Incumbent& own) { return make_cutting_table_bound(own, 1); });
  }
  CHECK(reached[Argument::kLp] > rounds / 3);
  CHECK(reached[Argument::kLpSearch] > rounds / 3);
  CHECK(reached[Argument::kLpPatterns] > rounds / 12);
}

TEST_CASE(
    "any prices at all prove only what is true, and those for a saw nothing of a free layout") {
  Random random(156);
  for (int round = 0; round < test::rounds(2'000); ++round) {
    CAPTURE(round);
    const Scaling scaling(stock_job(random, round));
    const StripInstance& instance = scaling.instance();
    const auto near = [&](Length size) {
      return static_cast<std::int32_t>(10 * size + random.between(-9, 9));
    };
    Certificate scales{.unit = random.between(1, 2)};
    Certificate cuts{.unit = scales.unit};
    for (const ItemType& type : instance.types) {
      scales.prices.push_back({near(type.width), near(type.height)});
      scales.lane_prices.push_back({near(type.height), near(type.width)});
      cuts.prices.push_back({near(type.width * type.height), near(type.width * type.height)});
    }
    const Cost best = best_bound(scaling);
    REQUIRE(appraise(instance, scales)->bound <= best);
    const auto by_cuts = appraise(instance, cuts);
    REQUIRE((instance.guillotine || !by_cuts));
    REQUIRE(by_cuts.value_or(Appraisal()).bound <= best);
  }
}

TEST_CASE("the cheapest stock that holds a worth is that of the brute force") {
  Random random(157);
  for (int round = 0; round < test::rounds(2'000); ++round) {
    std::vector<StockSize> stock;
    std::vector<Area> holds;
    std::vector<Cost> least(60, 1'000);  // By the worth to hold.
    least[0] = 0;
    for (std::int64_t left = random.between(1, 4); left > 0; --left) {
      const StockSize size =
          stock.emplace_back(StockSize{1, 1, random.between(0, 6), random.between(0, 20)});
      const std::size_t worth = random.below(15);
      holds.push_back(worth);
      for (std::int64_t copy = 0; copy < size.count; ++copy) {
        for (std::size_t total = least.size(); total-- > 0;)
          least[total] = std::min(least[total], least[total - std::min(total, worth)] + size.price);
      }
    }
    const std::size_t total = random.below(least.size());
    REQUIRE(least_cost_to_hold(stock, holds, total, 1'000) == least[total]);
  }
}

TEST_CASE(
    "the complete search equals the brute force: free, with stages, kerf, counts and prices") {
  Random random(158);
  int pinwheels = 0;
  int short_of_stock = 0;
  for (int round = 0; round < std::max(600, test::rounds(3'000)); ++round) {
    CAPTURE(round);
    Job job = stock_job(random, round);
    const Result result = test::solve(job, test::settings_of("assign", 0, round));
    check_best(job, result);
    short_of_stock += int{!result.complete()};
    if (job.guillotine || job.problem != &kSheets || !result.complete()) continue;
    job.guillotine = true;
    pinwheels += int{test::brute_force_stock(job).cost > result.value()};
  }
  CHECK(pinwheels > 0);
  CHECK(short_of_stock > 0);
}

TEST_CASE("auto on stock equals the brute force, with all its parts together") {
  Random random(159);
  for (int round = 0; round < test::rounds(120); ++round) {
    CAPTURE(round);
    const Job job = stock_job(random, round);
    check_best(job, test::solve(job, test::settings_of("auto", 600'000, round)));
  }
}

TEST_CASE("a strip with guillotine cuts gets the height of the brute force, and its proof") {
  Random random(160);
  for (int round = 0; round < test::rounds(1'000); ++round) {
    CAPTURE(round);
    const Job job = test::tiny_job_of(random, &kSawnStrip, round % 2 == 1);
    const Length height = test::brute_force_sawn_height(job);
    const Scaling scaling(job);
    const StripInstance& instance = scaling.instance();
    GuillotineFit fit(instance.types, instance.width, 100, instance.stages);
    Work spent = 0;
    REQUIRE(fit.run(UINT64_MAX, spent) == Verdict::kFound);
    REQUIRE(Result(job, scaling.to_plan(fit.layout()), 0).value() == height);
    const Result result = test::solve(job, test::settings_of("auto", 0, round));
    REQUIRE((result.value() == height && result.optimal()));
  }
}

}  // namespace packproof
