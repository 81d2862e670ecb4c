#include <string>
#include <vector>

#include "core/export/boards.hpp"
#include "core/io/link.hpp"
#include "core/model/checker.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/jobs.hpp"
#include "tests/support/sheets.hpp"

namespace packproof {
namespace {

Job only_material(Job job, const std::string& name) {
  std::erase_if(job.items, [&](const Item& item) { return item.material != name; });
  return job;
}

void check_against_sum(const Job& job, Measure least) {
  CAPTURE(write_link(job, {}, nullptr));
  CHECK(Scaling(job).job_value(Scaling(job).bounds().front().height) <= least);
  const Result result = test::solve(job, test::settings_of("auto", 20'000'000));
  CHECK(result.value() == least);
  CHECK(result.lower_bound() <= least);
  CHECK(read_link(write_link(job, {}, &result.plan())).plan == result.plan());
}

}  // namespace

TEST_CASE("strips of several materials reach the sum of the brute force's optima") {
  Random random(31);
  for (int round = 0; round < test::rounds(60); ++round) {
    const Job job =
        test::tiny_job_of(random, round % 2 == 0 ? &kRolls : &kSawnRolls, round % 4 < 2);
    Length least = 0;
    for (const char* name : {"oak", "ash"}) {
      const Job own = only_material(job, name);
      least += job.guillotine ? test::brute_force_sawn_height(own) : test::brute_force_height(own);
    }
    check_against_sum(job, least);
  }
}

TEST_CASE("sheets and bars of several materials reach the sum of the brute force's optima") {
  Random random(32);
  for (int round = 0; round < test::rounds(120); ++round) {
    const Problem& problem = round % 3 == 0 ? kStockBars : kSheets;
    Job job = test::tiny_stock_job(random, problem, round % 2 == 0);
    const test::Optimum one = test::brute_force_stock(job);
    Job other = test::tiny_stock_job(random, problem, round % 2 == 0);
    other.kerf = job.kerf;
    other.margin = job.margin;
    other.guillotine = job.guillotine;
    other.stages = job.stages;
    if (one.left_out > 0 || test::error_of([&] { validate(other); }) != "no error") continue;
    const test::Optimum two = test::brute_force_stock(other);
    if (two.left_out > 0) continue;
    for (Item& item : job.items) item.material = "oak";
    for (Stock& stock : job.stock) stock.material = "OAK";
    for (const Item& item : other.items) job.items.emplace_back(item).material = "ash";
    for (const Stock& stock : other.stock) job.stock.emplace_back(stock).material = "ash";
    check_against_sum(job, one.cost + two.cost);
  }
}

TEST_CASE("the checker refuses two materials on a sheet, and a part without stock is named") {
  Job job = test::job_of("problem=sheets&stock=10x10&items=5x5,5x5");
  const Plan together = test::solve(job, test::settings_of("auto", 1000)).plan();
  job.items[0].material = "oak";
  job.items[1].material = "ash";
  CHECK(find_fault(job, together).has_value());
  CHECK(test::solve(job, test::settings_of("auto", 1000)).value() == 2);
  job.stock[0].material = "oak";
  CHECK_REFUSES(validate(job), "is of \"ash\", of which there is no stock");
}

TEST_CASE("the steps at the saw free each part once") {
  Random random(33);
  for (int round = 0; round < test::rounds(100); ++round) {
    const Job job = test::tiny_job_of(random, round % 2 == 0 ? &kSawnStrip : &kStockBars, true);
    for (const Board& board :
         boards_of(job, test::solve(job, test::settings_of("auto", 10'000)).plan())) {
      std::vector<int> freed(board.pieces.size(), board.sawing.cuts.empty() ? 1 : 0);
      for (const CutStep& step : cut_steps(board, job.kerf)) {
        for (const std::size_t piece : step.freed) ++freed[piece];
      }
      CHECK(board.saw_can_follow());
      CHECK(freed == std::vector<int>(freed.size(), 1));
    }
  }
}

}  // namespace packproof
