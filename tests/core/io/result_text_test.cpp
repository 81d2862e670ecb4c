#include "core/io/result_text.hpp"

#include "core/io/claim.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {

TEST_CASE("the JSON has exact numbers and labels as text") {
  Job job = test::job_of("width=0.3&items=0.3x9.9");
  job.items[0].label = "a\"\\\n я";
  const Result result = test::solve(job, {});
  CHECK(
      test::json_of(job, result, {0.25, 12}) ==
      R"({"problem": "strip", "width": 0.3, "height": 9.9, "lower_bound": 9.9, "status": "optimal", )"
      R"("gap_percent": 0, "waste_percent": 0, "kerf": 0, "margin": 0, "method": "auto", "seed": 1, )"
      R"("seconds": 0.25, "work": 12, "proof": {"by": "quick", "trusts_mip": false}, )"
      R"("placements": [{"item": 0, "label": "a\"\\\u000a я", "x": 0, )"
      R"("y": 0, "width": 0.3, "height": 9.9, "rotated": false}]})");
}

TEST_CASE("the JSON reads back, with more digits than a double has") {
  const Job job =
      test::job_of("width=999999.999999&items=999999.999997x999999.999999*9999,3x7&rotate=1");
  const Result result = test::solve(job, test::settings_of("best-fit", 0));
  const Claim claim = read_claim(test::json_of(job, result), job);
  CHECK(claim.plan == result.plan());
  CHECK(claim.lower_bound == result.lower_bound());
  CHECK(claim.optimal == result.optimal());
}

TEST_CASE("a result that cannot be read says why") {
  CHECK_REFUSES(read_claim("{\n\"height\": 3,\n]", {&kStrip}), "line 3");
  CHECK_REFUSES(read_claim(R"({"height": 3})", {&kStrip}), "no \"placements\"");
  CHECK_REFUSES(read_claim(R"({"height": 3, "placements": [{"item": 0, "x": 0}]})", {&kStrip}),
                "placement 1: \"y\" is missing");
  CHECK_REFUSES(read_claim(std::string(1000, '['), {&kStrip}), "nested");
}

TEST_CASE("the gap is never understated") {
  const auto sentence = [](std::int64_t height, std::int64_t bound) {
    return result_sentence(
        {Job{&kStrip, 2, {{1, height}}}, {height, {{0, 0, 0, 1, height}}}, bound});
  };
  CHECK(sentence(61, 60) == "Height 61, at most 1.7% above optimal (lower bound 60). Waste 50%.");
  CHECK(sentence(60, 60) == "Height 60, proven optimal. Waste 50%.");
  CHECK_SAYS(sentence(1011, 1000), "at most 1.1% ");
  CHECK_SAYS(sentence(10101, 10000), "at most 1.1% ");
  CHECK_SAYS(sentence(1'000'001, 1'000'000), "at most 0.01% ");
}

}  // namespace packproof
