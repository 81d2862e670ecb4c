#include "core/io/link.hpp"

#include "core/model/checker.hpp"
#include "core/model/input_error.hpp"
#include "core/text/bytes.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {

TEST_CASE("a typed link") {
  const Document document = read_link(
      "https://example.org/p/#width=10.5&items=3x4,5x2*3:a%2Cb%20%3Cc%3E&rotate=1&kerf=0.1"
      "&method=beam&param=width=5&time=2.5&seed=7&work=9&threads=1");
  CHECK(document.job == Job{&kStrip,
                            Measure::parse("10.5"),
                            {{3, 4, 1, true}, {5, 2, 3, true, "a,b <c>"}},
                            Measure::parse("0.1")});
  CHECK(document.settings == Settings{"beam", {{"width", "5"}}, 2.5, 9, 7, 1});
  CHECK(read_link("#items=3x4%2C5%C3%972%2A3&width=10").job ==
        test::job_of("width=10&items=3x4,5x2*3"));
}

TEST_CASE("a wrong typed link says what is wrong") {
  CHECK_REFUSES(read_link("#items=3x4"), "no strip width");
  CHECK_REFUSES(read_link("#width=10"), "no items");
  CHECK_REFUSES(read_link("#width=10&items=3x4,5"), "item 2 of the link: \"5\" is not an item");
  CHECK_REFUSES(read_link("#width=10&items=3x4&rotat=1"), "unknown part, \"rotat\"");
  CHECK_REFUSES(read_link("#width=10&items=3x4&rotate=maybe"), "rotate");
  CHECK_REFUSES(read_link("#width=10&items=3x4:%FF"), "not UTF-8");
  CHECK_REFUSES(read_link("#width=10&items=3x4&problem=cones"), "there is no problem");
  CHECK_REFUSES(read_link("#v=99&d=AAAA"), "format version \"99\"");
}

TEST_CASE("a compact link holds the job, the settings and the layout") {
  Random random(26);
  for (int round = 0; round < 60; ++round) {
    Job job = test::random_job(random, 12, 50, 30, round % 2 == 0);
    job.kerf = Measure::fraction(round % 3, 8);
    job.margin = Measure::fraction(round % 4, 10);
    job.items[0].label = "<script>&=#, полка 🪚";
    const Settings settings{"beam",        {{"growth", "1.5"}}, round / 10.0,
                            random.bits(), random.bits(),       3};
    const Plan plan = test::solve(job, test::settings_of("best-fit", 0)).plan();
    const std::string link = write_link(job, settings, round % 5 == 0 ? nullptr : &plan);
    CHECK(link.find_first_of("<>\"' ,%+/") == std::string::npos);
    const Document document = read_link(link);
    CHECK(document.job == job);
    CHECK(document.settings == settings);
    CHECK(document.plan == (round % 5 == 0 ? std::nullopt : std::optional(plan)));
  }
}

TEST_CASE("the frozen link of version 1 opens whole") {
  const Document document = read_link(test::sample("link-v1.txt"));
  CHECK(document.job ==
        test::job_of("width=20.5&kerf=0.25&margin=0.5&rotate=1&items=12x4*2:полка,3x7.5,6x6"));
  CHECK(document.settings == Settings{"beam", {{"width", "50"}}, 2.5, 1000, 7, 1});
  REQUIRE(document.plan);
  CHECK_FALSE(find_fault(document.job, *document.plan));
  CHECK(document.plan->value == Measure::parse("12.5"));
}

TEST_CASE("a link that was cut or changed anywhere is refused") {
  const std::string link = test::sample("link-v1.txt");
  for (std::size_t at = 5; at + 1 < link.size(); ++at) {
    std::string changed = link;
    changed[at] = changed[at] == 'A' ? 'B' : 'A';
    CHECK_REFUSES(read_link(changed), "damaged");
    CHECK_REFUSES(read_link(link.substr(0, at)), "damaged");
  }
}

TEST_CASE("wrong bytes under a right checksum are refused or checked, and never crash") {
  const std::string bytes = unseal(test::sample("link-v1.txt").substr(7));
  Random random(27);
  int refused = 0;
  for (int round = 0; round < 4000; ++round) {
    std::string changed = bytes;
    const std::size_t at = random.below(changed.size());
    changed.replace(at, 1, 1 + random.below(2) * random.below(10),
                    static_cast<char>(random.bits()));
    try {
      const Document document = read_link("#v=1&d=" + seal(changed));
      const Scaling scaling(document.job);
      if (document.plan && !find_fault(document.job, *document.plan)) {
        CHECK_NOTHROW(Result(scaling, scaling.to_layout(*document.plan), 1));
      }
    } catch (const InputError&) {
      ++refused;
    }
  }
  CHECK(refused > 1000);
}

TEST_CASE("the checksum is CRC-32 in base64url") {
  CHECK(seal("123456789") == "MTIzNDU2Nzg5Jjn0yw");
}

}  // namespace packproof
