#include "core/model/job_grid.hpp"

#include <iomanip>
#include <sstream>

#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

/// Up to `most`, with about as many short numbers as long ones.
std::int64_t any_number(Random& random, std::int64_t most) {
  return random.between(1, std::max<std::int64_t>(1, most >> random.below(40)));
}

std::string through_a_double(const std::string& text) {
  std::ostringstream printed;
  printed << std::setprecision(17) << std::stod(text);
  return printed.str();
}

}  // namespace

TEST_CASE("every length of a job is read back from its print, and from a double that can hold it") {
  Random random(65);
  for (int round = 0; round < test::rounds(20'000); ++round) {
    const std::int64_t parts =
        round % 2 == 0 ? any_number(random, kMaxSize) : kMaxSize >> random.below(13);
    const JobGrid grid(Job{&kStrip, Measure::fraction(1, parts), {}});
    const std::int64_t steps = any_number(random, (2 * kMaxPieces + 1) * kMaxSize);
    const Measure length = Measure::fraction(steps, parts);
    CAPTURE(parts);
    REQUIRE(grid.read(length.to_string()) == length);
    if (steps < std::int64_t{1} << 51U)
      REQUIRE(grid.read(through_a_double(length.to_string())) == length);
  }
}

TEST_CASE("a length between the points of the grid stays where it is") {
  const JobGrid grid(test::job_of("width=10&items=3x1/7"));
  for (const char* text : {"0.5", "0.142857", "2.9999999999", "-1", "100000000000000000.1"})
    CHECK(grid.read(text) == Measure::parse(text));
  CHECK(grid.read("0.3333333333333333") == Measure::fraction(1, 3));
  CHECK(grid.read("1.4285714285714285e-1") == Measure::fraction(1, 7));
  CHECK(grid.read("1e-999") == 0);
  CHECK_REFUSES(grid.read("1e999"), "more than 18 digits");
  CHECK_REFUSES(grid.read("9999999999999999999"), "too large");
  CHECK_REFUSES(grid.read("true"), "is not a number");
}

}  // namespace packproof
