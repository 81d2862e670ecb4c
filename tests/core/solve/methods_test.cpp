#include "core/solve/methods.hpp"

#include "core/solve/solver.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {

using test::settings_of;
using test::solve;

TEST_CASE("every method stays between its bound and the brute force") {
  for (const Method& method : methods()) {
    Random random(16);
    for (int round = 0; round < 150; ++round) {
      CAPTURE(method.name);
      CAPTURE(round);
      const StripJob job = test::tiny_job(random, round % 2 == 1);
      const Measure optimum = test::brute_force_height(job);
      const Result result = solve(job, settings_of(std::string(method.name), 20'000));
      REQUIRE(result.lower_bound() <= optimum);
      REQUIRE(result.height() >= optimum);
    }
  }
}

TEST_CASE("every search improves on the first layout, in every lane type, and repeats") {
  for (const std::int64_t side : {std::int64_t{60}, std::int64_t{900'000}, kMaxSize / 2}) {
    Random random(17);
    const StripJob job = test::random_job(random, 24, 2 * side, side, side == 900'000);
    const Measure first = solve(job, settings_of("best-fit", 0)).height();
    for (const Method& method : methods()) {
      if (method.kind == "one-pass") continue;
      CAPTURE(side);
      CAPTURE(method.name);
      const Settings settings = settings_of(std::string(method.name), 600'000);
      const Result result = solve(job, settings);
      CHECK(result.height() < first);
      CHECK(result.plan() == solve(job, settings).plan());
    }
  }
}

TEST_CASE("every method works in short steps on a long list") {
  Random random(18);
  const Scaling scaling(test::random_job(random, 5000, 3000, 60, true));
  for (const Method& method : methods()) {
    CAPTURE(method.name);
    Solver solver(scaling.instance(), settings_of(std::string(method.name), 1'000'000));
    while (!solver.finished()) {
      const Work before = solver.work();
      solver.step();
      REQUIRE(solver.work() - before < 400'000);
    }
    CHECK_NOTHROW(Result(scaling, solver.incumbent().layout(), solver.incumbent().lower_bound()));
  }
}

TEST_CASE("parameters reach the engine") {
  const StripJob job = test::job_of("width=9&items=7x1,1x7,3x3,4x2,2x5,5x4");
  Settings wide = settings_of("best-fit", 0);
  Settings tall = wide;
  wide.parameters = {{"width-weight", "1"}};
  tall.parameters = {{"width-weight", "0"}};
  CHECK_FALSE(solve(job, wide).plan() == solve(job, tall).plan());
}

TEST_CASE("wrong settings are refused with the choices") {
  CHECK_REFUSES(validate(Settings{"magic"}), "no method \"magic\"; choose from auto, beam");
  CHECK_REFUSES(validate(Settings{"beam", {{"depth", "1"}}}), "it has width, growth");
  CHECK_REFUSES(validate(Settings{"auto", {{"width", "1"}}}), "it has none");
  CHECK_REFUSES(validate(Settings{"beam", {{"width", "0"}}}), "from 1 to 100000, not \"0\"");
  CHECK_REFUSES(validate(Settings{"beam", {{"width", "wide"}}}), "must be a number");
}

TEST_CASE("each parameter works at both ends of its range") {
  Random random(19);
  const StripJob job = test::random_job(random, 15, 30, 20, true);
  for (const Method& method : methods()) {
    for (const Parameter& parameter : method.parameters) {
      CHECK((parameter.least <= parameter.standard && parameter.standard <= parameter.most));
      for (const double value : {parameter.least, parameter.most}) {
        Settings settings = settings_of(std::string(method.name), 100'000);
        settings.parameters[std::string(parameter.name)] = std::to_string(value);
        CHECK_NOTHROW(static_cast<void>(solve(job, settings)));
      }
    }
  }
}

}  // namespace packproof
