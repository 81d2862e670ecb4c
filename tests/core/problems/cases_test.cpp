// Small inputs that packers are known to get wrong.

#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

Job scaled(Job job, std::int64_t times, std::int64_t parts) {
  const auto scale = [&](Measure& length) {
    length =
        Measure::fraction(Area{length.numerator()} * times, Area{length.denominator()} * parts);
  };
  for (Measure* length : {&job.width, &job.kerf, &job.margin}) scale(*length);
  for (Item& item : job.items) {
    scale(item.width);
    if (!job.problem->has_one_size()) scale(item.height);
  }
  return job;
}

}  // namespace

TEST_CASE("each known case has its answer, proven, at every scale and with every seed") {
  const std::vector<std::pair<const char*, const char*>> cases = {
      {"width=4&items=2x3*4&rotate=1", "6"},
      {"width=256&items=260x80*4&rotate=1", "520"},
      {"width=200&items=134x89*10&rotate=1", "670"},
      {"width=100&items=24x48,20x40,60x90,72x48,72x24,32x32", "162"},
      {"width=0.3&items=0.1x1,0.2x1", "1"},
      {"width=99&items=33x9.9*3", "9.9"},
      {"width=48&kerf=0.125&items=24x96,23.875x96", "96"},
      {"width=48&items=48x10", "10"},
      {"width=48&margin=1&kerf=2&items=46x10*2", "24"},
      {"problem=bins&capacity=6000&items=3700,3700,2200", "2"},
      {"problem=bins&capacity=1000&items=100*10", "1"},
      {"problem=bins&capacity=1000&items=100*10&kerf=1", "2"},
  };
  for (const auto& entry : cases) {
    CAPTURE(entry.first);
    const Job job = test::job_of(entry.first);
    CHECK(test::solve(job, {}).value().to_string() == entry.second);
    for (const std::uint64_t seed : {1, 2, 3})
      CHECK(test::solve(job, test::settings_of("auto", 100'000, seed)).value().to_string() ==
            entry.second);
    std::uint64_t seed = 0;
    for (const auto& [times, parts] : {std::pair(10, 1), {1000, 1}, {1, 10}}) {
      const Result result =
          test::solve(scaled(job, times, parts), test::settings_of("auto", 0, ++seed));
      CHECK(result.optimal());
      CHECK(result.value() * (job.problem->has_one_size() ? 1 : parts) ==
            Measure::parse(entry.second) * (job.problem->has_one_size() ? 1 : times));
    }
  }
}

TEST_CASE("an item that does not fit is named with the cause") {
  CHECK_REFUSES(validate(test::job_of("width=256&items=260x80*4")),
                "item 1 (260 × 80) is wider than the strip (256); allow rotation");
  CHECK_REFUSES(validate(test::job_of("width=48&items=48x10&margin=1")), "because of the margin");
}

}  // namespace packproof
