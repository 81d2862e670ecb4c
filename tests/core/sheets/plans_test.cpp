#include <algorithm>
#include <array>
#include <span>
#include <string>

#include "core/generate/generators.hpp"
#include "core/import/reader.hpp"
#include "core/io/link.hpp"
#include "core/io/result_text.hpp"
#include "core/model/checker.hpp"
#include "core/sheets/search/working_copy.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

Result plan_for(const std::string& link, std::uint64_t work = 30'000'000) {
  return test::solve(test::job_of(link), test::settings_of("auto", work));
}

}  // namespace

TEST_CASE("the cases that other cutting programs get wrong, at any scale") {
  struct Case {
    const char* link;
    const char* cost;
  };
  constexpr std::array kCases = {
      Case{"problem=sheets&stock=1220x2440*2&kerf=2&guillotine=1&items=465x814*6", "2"},
      Case{"problem=sheets&stock=220x210&rotate=1&items=80x120*4", "1"},
      Case{"problem=sheets&stock=220x210&rotate=1&guillotine=1&items=80x120*4", "2"},
      Case{"problem=sheets&stock=13x8&rotate=1&guillotine=1&items=3x2*17", "1"},
      Case{"problem=bins&stock=100@1,140@1.8&kerf=0.125&items=110*2,66*4,80", "8.2"},
      Case{"problem=bins&stock=1000@2.5&kerf=1&items=100*10", "5"}};
  for (const auto& [link, cost] : kCases) {
    for (const std::int64_t parts : {1, 1000}) {
      const std::string shown = link;
      CAPTURE(shown);
      Job job = test::job_of(link);
      job.kerf = share_of(job.kerf, parts);
      for (Item& item : job.items)
        item = {share_of(item.width, parts), share_of(item.height, parts), item.quantity,
                item.may_rotate};
      for (Stock& stock : job.stock)
        stock = {share_of(stock.width, parts), share_of(stock.height, parts), stock.count,
                 stock.price};
      const Result result = test::solve(job, test::settings_of("auto", 30'000'000));
      CHECK(result.value().to_string() == cost);
      CHECK(result.optimal());
    }
  }
}

TEST_CASE("a price that is not given is 1 for one size, and else the area or the length") {
  CHECK(result_value_text(plan_for("problem=sheets&stock=4x5*1,4x5&items=4x4*2")) == "2 sheets");
  CHECK(result_value_text(plan_for("problem=sheets&stock=4x5,9x9&items=4x4*2")) ==
        "2 sheets, area bought 40");
  CHECK(result_value_text(plan_for("problem=bins&unit=mm&stock=5,9&items=4*2")) ==
        "1 bar, length bought 9 mm");
  CHECK(result_sentence(plan_for("problem=sheets&stock=9x9@7,4x4*3@0&items=4x4*2")) ==
        "2 sheets, cost 0, proven optimal. Waste 0%.");
}

TEST_CASE("an item that fits no stock is named, with the reason") {
  const auto refusal = [](const std::string& link) {
    return test::error_of([&] { validate(test::job_of("problem=sheets&" + link)); });
  };
  CHECK_SAYS(refusal("stock=10x20&items=1x1,20x10:top"),
             "item 2 \"top\" (20 × 10) fits no stock as it stands; allow rotation");
  CHECK_SAYS(refusal("stock=10x20&margin=1&items=10x5"), "because of the margin");
  CHECK_SAYS(refusal("stock=10x20,30x30*0:oak&items=25x25"),
             "fits only stock 2 \"oak\" (30 × 30), whose count is 0");
  CHECK_SAYS(refusal("stock=10x20,5x30&rotate=1&items=25x25"),
             "too large for every size in stock, either way round");
  CHECK_SAYS(refusal("stock=10&items=1x1"), "must have a width and a height");
  CHECK_SAYS(refusal("stock=10x20,5x5*two&items=1x1"), "stock 2: the count");
  CHECK_SAYS(refusal("items=1x1"), "the link gives no stock");
  CHECK_REFUSES(test::job_of("width=9&stock=9x9&items=1x1"), "only for problem=sheets");
}

TEST_CASE("when the stock runs out, the most area is placed and the rest is listed") {
  const Job job = test::job_of("problem=sheets&stock=10x10*2&items=6x6*2:small,10x9*2:large,1x1");
  const Result result = test::solve(job, test::settings_of("auto", 0));
  CHECK(result.plan().unplaced == std::vector<Unplaced>{{0, 2}});
  CHECK(unplaced_text(job, result) ==
        "The stock cannot hold all pieces. Left over: 2 of item 1 \"small\" (6 × 6).");
}

TEST_CASE("a sheet that is saved goes to pieces that were left over") {
  const Scaling scaling(test::job_of("problem=sheets&stock=2x1*3&items=1x1*9"));
  Incumbent incumbent(scaling.instance());
  incumbent.offer(layout_of({{0, {{0, 0, 0}}, 3}}));
  WorkingCopy copy(incumbent);
  Work clock = 0;
  copy.exchange(clock);
  copy.replace({0, 0}, {{0, {{0, 0, 0}, {1, 0, 0}}}});
  copy.exchange(clock, true);
  CHECK((incumbent.rank().left_out == 4 && incumbent.rank().height == 3));
}

TEST_CASE("once the cost is proven, the room gathers into one offcut") {
  // Two sheets of 100 hold 40, 30, 30 and 50, 20; shelves alone would leave no band of 30.
  const std::string link =
      "problem=sheets&stock=100x100&guillotine=1&items=100x50,100x40,100x30*2,100x20";
  const auto largest = [](const Result& result) {
    double area = 0;
    for (const Sheet& sheet : result.plan().sheets)
      area = std::max(area, sheet.sawing.largest_offcut());
    return area;
  };
  CHECK(largest(test::solve(test::job_of(link), test::settings_of("shelves", 0))) == 2'000);
  CHECK(largest(plan_for(link, 0)) == 3'000);
}

TEST_CASE("at equal offcuts, sheets with the same pieces end up cut alike, in the fewest cuts") {
  const Job job = test::job_of("problem=sheets&stock=4x4&guillotine=1&items=2x2*6,2x4*3");
  const Scaling scaling(job);
  Solver solver = test::solver_for(scaling, test::settings_of("auto", 0));
  const Layout left = {{0, 0, 1}, {2, 0, 0}, {2, 2, 0}};
  const Layout right = {{0, 0, 0}, {0, 2, 0}, {2, 0, 1}};
  solver.incumbent().offer(layout_of({{0, left, 2}, {0, right, 1}}));
  while (!solver.finished()) solver.step();
  CHECK(solver.incumbent().rank().patterns == 1);
  CHECK(solver.incumbent().rank().cuts == 6);
}

TEST_CASE("ranks sort as their keys do") {
  const std::array ranks = {Rank{0, 3, 0, 9.5, 7, 2},
                            Rank{0, 3, 0, 9.5, 7, 3},
                            Rank{0, 3, 0, 9.5, 16, 1},
                            Rank{0, 3, 0, 2},
                            Rank{0, 3},
                            Rank{0, 256},
                            Rank{5, 1},
                            Rank{Area{1} << 70U, 0}};
  for (std::size_t index = 1; index < ranks.size(); ++index)
    CHECK((ranks[index - 1] < ranks[index] && ranks[index - 1].key() < ranks[index].key()));
}

TEST_CASE("equal sheets are listed once, and split only where their labels differ") {
  const Plan plan = plan_for("problem=sheets&stock=10x10&items=5x10*99999:a,5x10*5:b", 1).plan();
  CHECK(plan.value == 50'002);
  REQUIRE(plan.sheets.size() == 3);
  CHECK((plan.sheets[0].count == 49'999 && plan.sheets[1].count == 1 && plan.sheets[2].count == 2));
}

TEST_CASE("every method keeps to the stages and the stock, on lists in millimetres") {
  Random random(162);
  for (int round = 0; round < std::max(5, test::rounds(10)); ++round) {
    for (const Problem* problem : {&kSheets, &kSawnStrip}) {
      Job job = test::random_job(random, 10 + 9 * round, 1300, 900, round % 2 == 0);
      job.problem = problem;
      job.kerf = Measure::fraction(7, 2);
      job.margin = 5;
      job.guillotine = round % 5 < 4;
      job.stages = job.guillotine ? round % 5 : 0;
      if (problem == &kSheets)
        job.stock = {{1220, 2440, std::nullopt, 48}, {2070, 2800, 2, 80}, {700, 900, 3, 0}};
      settle_problem(job);
      for (const Method& method :
           job.problem->cutting.has_sheets() ? job.problem->methods() : std::span<const Method>())
        CHECK(test::solve(job, test::settings_of(std::string(method.name), 1'000'000)).complete());
    }
  }
}

TEST_CASE("a tight list goes back onto the sheets that it was sawn from") {
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    const Job job = generate({"tight-9", 33, 0, 0, seed}).job;
    const Result result = test::solve(job, test::settings_of("ruin-recreate", 100'000'000));
    CHECK((result.value() == 3 && result.optimal() && result.waste_percent() < 10));
  }
}

TEST_CASE("a link of version 3 and a project of version 2 open whole") {
  const Job job = test::job_of(
      "problem=sheets&unit=mm&stock=1220x2440*2@48.5:дуб,600x1200*1@0&stages=2&kerf=3&margin=5&"
      "rotate=1&items=1000x1100*5:top,500x400");
  for (const char* name : {"link-v3.txt", "project-v2.json"}) {
    const Document opened = read_document(test::sample(name));
    CHECK(opened.job == job);
    CHECK_FALSE(find_fault(job, *opened.plan));
    CHECK(opened.plan->value == 97);
    CHECK(opened.plan->unplaced == std::vector<Unplaced>{{0, 1}});
  }
  CHECK(write_link(test::job_of("problem=bins&width=9&items=2"), {}, nullptr).starts_with("#v=2&"));
}

TEST_CASE("a benchmark file's own sheet is its stock, unless another is given") {
  ReadOptions options;
  options.set("problem", "sheets");
  const std::string file = "2\n10 20\n3 4\n5 6\n";
  CHECK(read_document(file, options).job ==
        test::job_of("problem=sheets&stock=10x20&items=3x4,5x6"));
  const Job listed =
      read_document(
          R"({"Objects": [{"Length": 9, "Height": 8, "Stock": 2, "Cost": 7}], "Items": [{"Length": 1, "Height": 2}]})",
          options)
          .job;
  CHECK(listed == test::job_of("problem=sheets&stock=9x8*2@7&items=1x2"));
  options.set("stock", "1x2m");
  options.set("unit", "cm");
  CHECK(read_document(file, options).job.stock == std::vector<Stock>{{100, 200}});
}

}  // namespace packproof
