#include "core/engine/method_settings.hpp"

#include <algorithm>

#include "core/engine/solver.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {

using test::settings_of;
using test::solve;

TEST_CASE("every method stays between its bound and the brute force") {
  for (const Method& method : kStrip.methods()) {
    Random random(16);
    for (int round = 0; round < 120; ++round) {
      CAPTURE(method.name);
      CAPTURE(round);
      const Job job = test::tiny_job(random, method.rotation && round % 2 == 1);
      const Measure optimum = test::brute_force_height(job);
      const Result result = solve(job, settings_of(std::string(method.name), 20'000));
      REQUIRE(result.lower_bound() <= optimum);
      REQUIRE(result.value() >= optimum);
    }
  }
}

TEST_CASE("every search improves on its first layout, in every lane type, and repeats") {
  for (const std::int64_t side : {std::int64_t{60}, std::int64_t{900'000}, kMaxSize / 2}) {
    for (const Method& method : kStrip.methods()) {
      Random random(17);
      const Job job =
          test::random_job(random, 24, 2 * side, side, method.rotation && side == 900'000);
      if (method.kind == "one-pass" || method.kind == "exact") continue;
      CAPTURE(side);
      CAPTURE(method.name);
      const Settings settings = settings_of(std::string(method.name), 600'000);
      const Result result = solve(job, settings);
      // The first step of a quick method already holds many layouts.
      const std::string first = method.name == "local-search" ? "skyline" : settings.method;
      CHECK(result.value() < solve(job, settings_of(first, 1)).value());
      CHECK(result.plan() == solve(job, settings).plan());
    }
  }
}

TEST_CASE("every method works in short steps on a long list") {
  for (const Method& method : kStrip.methods()) {
    Random random(18);
    const auto items = static_cast<int>(std::min<std::int64_t>(5000, method.most_pieces / 2));
    const Scaling scaling(test::random_job(random, items, 3000, 60, method.rotation));
    CAPTURE(method.name);
    Solver solver = test::solver_for(scaling, settings_of(std::string(method.name), 1'000'000));
    while (!solver.finished()) {
      const Work before = solver.work();
      solver.step();
      REQUIRE(solver.work() - before < 1'000'000);
    }
    CHECK_NOTHROW(Result(scaling, solver.incumbent().layout(), solver.incumbent().lower_bound()));
  }
}

TEST_CASE("parameters reach the engine") {
  const Job job = test::job_of("width=9&items=7x1,1x7,3x3,4x2,2x5,5x4");
  Settings wide = settings_of("best-fit", 0);
  Settings tall = wide;
  wide.parameters = {{"width-weight", "1"}};
  tall.parameters = {{"width-weight", "0"}};
  CHECK_FALSE(solve(job, wide).plan() == solve(job, tall).plan());
}

TEST_CASE("wrong settings are refused with the choices") {
  const auto check = [](const Settings& settings) {
    validate(settings, Job{&kStrip, 1, {{1, 1}}});
  };
  CHECK_REFUSES(check({"magic"}), "no method \"magic\" for strip; choose from auto, beam");
  CHECK_REFUSES(check({"beam", {{"depth", "1"}}}), "it has width, growth");
  CHECK_REFUSES(check({"auto", {{"width", "1"}}}), "it has none");
  CHECK_REFUSES(check({"beam", {{"width", "0"}}}), "from 1 to 100000, not \"0\"");
  CHECK_REFUSES(check({"beam", {{"width", "1.5"}}}), "must be a whole number");
  CHECK_REFUSES(check({"beam", {{"growth", "fast"}}}), "must be a number");
  CHECK_REFUSES(check({"ga", {{"decoder", "0"}}}), "must be one of mera, blf, ibl");
}

TEST_CASE("a method says at once what it cannot do") {
  CHECK_REFUSES(validate(Settings{"blf"}, test::job_of("width=9&items=1x2*1001")),
                "too slow for 1,001 pieces");
  CHECK_REFUSES(validate(Settings{"hss"}, test::job_of("width=9&items=1x2&rotate=1")),
                "cannot rotate");
  CHECK_REFUSES(solve(test::job_of("width=9&items=1x2&rotate=1"), Settings{"pbf"}),
                "cannot rotate");
}

TEST_CASE("no two methods are the same") {
  Random random(29);
  const Job job = test::random_job(random, 30, 300, 140, false);
  std::vector<Plan> plans;
  for (const Method& method : kStrip.methods()) {
    CAPTURE(method.name);
    if (method.kind == "exact") continue;  // On a list this long they keep a heuristic's layout.
    const Plan plan = solve(job, settings_of(std::string(method.name), 4'000'000)).plan();
    CHECK(std::find(plans.begin(), plans.end(), plan) == plans.end());
    plans.push_back(plan);
  }
}

TEST_CASE("each parameter works at both ends of its range") {
  Random random(19);
  const Job job = test::random_job(random, 15, 30, 20, false);
  for (const Method& method : kStrip.methods()) {
    for (const Parameter& parameter : method.parameters) {
      CHECK((parameter.least <= parameter.standard && parameter.standard <= parameter.most));
      for (const double value : {parameter.least, parameter.most}) {
        Settings settings = settings_of(std::string(method.name), 100'000);
        settings.parameters[std::string(parameter.name)] =
            parameter.choices.empty()
                ? std::to_string(value)
                : std::string(parameter.choices[static_cast<std::size_t>(value)]);
        CHECK_NOTHROW(static_cast<void>(solve(job, settings)));
      }
    }
  }
}

}  // namespace packproof
