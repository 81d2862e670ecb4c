#include "core/bins/bars.hpp"

#include "core/export/lists.hpp"
#include "core/import/reader.hpp"
#include "core/io/claim.hpp"
#include "core/io/link.hpp"
#include "core/model/checker.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {

TEST_CASE("a list of single sizes is read, with quantities and labels") {
  const Job job = read_document("3\n150\n98\n20.5*4 4x2 rail\n30 post\n", {&kBins}).job;
  CHECK(job == test::job_of("problem=bins&capacity=150&items=98,20.5*4:4x2%20rail,30:post"));
  CHECK(read_document(write_plain_file(job), {&kMachines}).job.items[4].width ==
        Measure::parse("20.5"));
  const ReadOptions pasted{.problem = &kBins, .pasted = true};
  CHECK_REFUSES(read_document("2\n150\n98\n5 3\n", {&kBins}),
                "line 4: expected 1 number, but found 2");
  CHECK_REFUSES(read_document("98\n50\n30\n", {&kBins}), "give --format lines");
  CHECK(read_document("98\n50\n30\n", pasted).job.items.size() == 3);
  CHECK(read_document("1\n50\n30\n", pasted).job.width == 50);
  CHECK_REFUSES(validate(read_document("2\n150\n98\n151\n", {&kBins})),
                "line 4: item 2 (151) is larger than the capacity (150)");
  CHECK_REFUSES(validate(test::job_of("problem=bins&width=10&items=10&margin=1")),
                "because of the margin");
  CHECK_REFUSES(validate(test::job_of("problem=machines&machines=2.5&items=1")), "whole number");
  CHECK_REFUSES(test::job_of("problem=bins&items=1"), "no capacity; add capacity=10");
}

TEST_CASE("plans for bins and machines survive the JSON and a link") {
  Random random(95);
  for (int round = 0; round < 100; ++round) {
    const Job job = test::tiny_linear_job(random, round % 2 == 0 ? &kBins : &kMachines);
    const Result result = test::solve(job, test::settings_of("auto", 1));
    const Claim claim = read_claim(test::json_of(job, result), job);
    REQUIRE_FALSE(find_fault(job, claim.plan));
    REQUIRE(claim.plan.value == result.value());
    const Document opened = read_link(write_link(job, {}, &result.plan()));
    REQUIRE((opened.job == job && opened.plan == result.plan()));
  }
}

TEST_CASE("the checker refuses an overfull bin, a missing machine and a piece between two") {
  const Job bins = test::job_of("problem=bins&capacity=10&items=5*2&kerf=1");
  const auto fault = [](const Job& job, const std::string& json) {
    return find_fault(job, read_claim(json, job).plan).value_or("none");
  };
  const std::string five = R"({"item": 0, "size": 5})";
  CHECK_SAYS(fault(bins, R"({"bin_count": 2, "bins": [[)" + five + "], [" + five + "]]}"), "none");
  CHECK_SAYS(fault(bins, R"({"bin_count": 1, "bins": [[)" + five + ", " + five + "]]}"),
             "item 1 (5) in bin 1 overfills it");
  const Job machine = test::job_of("problem=machines&machines=1&items=5*2");
  CHECK_SAYS(fault(machine, R"({"makespan": 5, "machines": [[)" + five + "], [" + five + "]]}"),
             "on machine 2");
  CHECK_SAYS(
      fault(
          bins,
          R"({"bin_count": 1, "bins": [[{"item": 0, "size": 5, "offset": 0}, {"item": 0, "size": 5, "offset": 5}]]})"),
      "within a kerf of");
  const Plan between{
      2,
      {piece_at(bins, 0, false, 0, 0, 0), piece_at(bins, 0, false, 0, Measure::parse("1.5"), 0)}};
  CHECK_SAYS(*find_fault(bins, between), "lies in no bin");
}

TEST_CASE("identical bars are grouped, but not across labels") {
  const Job job = test::job_of("problem=bins&capacity=10&items=4*6:a,4*2:b&kerf=0.5");
  const std::vector<BarGroup> groups = grouped_bars(job, test::solve(job, {}).plan());
  REQUIRE(groups.size() == 2);
  CHECK((groups[0].count == 3 && groups[1].count == 1));
  CHECK(groups[0].left == 1);
}

}  // namespace packproof
