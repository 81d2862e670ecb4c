#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <tuple>

#include "core/solve/method_table.hpp"
#include "core/solve/solver.hpp"
#include "core/story/bound_story.hpp"
#include "core/story/method_story.hpp"
#include "core/story/quiz.hpp"
#include "core/story/script.hpp"
#include "core/strip/bounds/all_bounds.hpp"
#include "tests/support/jobs.hpp"

namespace packproof {
namespace {

Job small_job(Random& random, Problem problem, bool rotation) {
  if (problem == Problem::kStrip) return test::random_job(random, 6, 14, 9, rotation);
  return problem == Problem::kBoxes ? test::tiny_box_job(random, rotation)
                                    : test::tiny_linear_job(random, problem);
}

bool drawable(const Step& step) {
  const auto sound = [](const Panel& panel) {
    return panel.width > 0 && panel.height > 0 &&
           std::all_of(panel.marks.begin(), panel.marks.end(), [](const Mark& mark) {
             return std::isfinite(mark.x + mark.y + mark.width + mark.height);
           });
  };
  return !step.sentence.empty() && !step.panels.empty() &&
         std::all_of(step.panels.begin(), step.panels.end(), sound);
}

auto pieces_in(const Panel& panel) {
  std::vector<std::tuple<float, float, float, float>> boxes;
  for (const Mark& mark : panel.marks) {
    if (mark.ink == Ink::kPiece) boxes.emplace_back(mark.x, mark.y, mark.width, mark.height);
  }
  return boxes;
}

}  // namespace

TEST_CASE("every method's story can be drawn, and ends in the layout of a run without a trace") {
  Random random(1);
  for (const Method& method : methods()) {
    for (int round = 0; round < test::rounds(3); ++round) {
      CAPTURE(std::string(method.name));
      CAPTURE(round);
      const Scaling scaling(small_job(random, method.problem, method.rotation && round % 2 == 1));
      const Settings settings = test::settings_of(std::string(method.name), 100'000);
      const Story story = method_story(scaling, settings);
      CHECK(std::all_of(story.steps.begin(), story.steps.end(), drawable));
      Solver solver(scaling.instance(), settings);
      while (!solver.finished()) solver.step();
      CHECK(pieces_in(story.steps.back().panels[0]) ==
            pieces_in(Illustrator(scaling).layout(solver.incumbent().layout(), 0)));
    }
  }
}

TEST_CASE("the story of a long run is cut short, and survives the trip to the page") {
  Random random(2);
  const Story story = method_story(Scaling(test::random_job(random, 20, 100, 60, false)),
                                   test::settings_of("isa", 3'000'000));
  CHECK(story.steps.size() <= Script::kMostSteps + 2);
  CHECK_SAYS(story.steps.back().sentence, "Many more steps follow");
  ByteWriter out;
  write_story(out, story);
  ByteReader in(out.bytes());
  const Story copy = read_story(in);
  CHECK(copy.code == story.code);
  CHECK(pieces_in(copy.steps.back().panels[0]) == pieces_in(story.steps.back().panels[0]));
  CHECK_REFUSES(method_story(Scaling(test::job_of("width=5&items=1x1*61")), {}), "up to 60 pieces");
}

TEST_CASE("every bound's story ends in that bound") {
  Random random(3);
  for (int round = 0; round < test::rounds(24); ++round) {
    const Problem problem =
        std::array{Problem::kStrip, Problem::kBins, Problem::kBoxes, Problem::kMachines}[round % 4];
    const Scaling scaling(small_job(random, problem, round % 3 == 0));
    for (const Bound& bound : all_bounds(scaling.instance())) {
      const Story story = bound_story(scaling, bound.name);
      CHECK(std::all_of(story.steps.begin(), story.steps.end(), drawable));
      if (bound.height > 0)
        CHECK_SAYS(story.steps.back().sentence, Illustrator(scaling).value(bound.height));
    }
    if (problem != Problem::kStrip) continue;
    const Story story = reduction_story(scaling);
    CHECK(std::all_of(story.steps.begin(), story.steps.end(), drawable));
  }
}

TEST_CASE(
    "each kind of check asks different questions, with the right answer in different places") {
  for (const char* kind :
       {"optimum", "levels", "bottom-left", "gap", "bounds", "rounding", "reductions", "annealing",
        "parents", "reserve", "matrix", "slices", "bins"}) {
    CAPTURE(std::string(kind));
    std::set<std::size_t> places;
    for (std::uint64_t seed = 1; seed <= 8; ++seed) {
      const Quiz quiz = make_quiz(kind, seed);
      CHECK(drawable(quiz.step));
      CHECK(drawable(quiz.explanation));
      CHECK(quiz.right < quiz.answers.size());
      places.insert(quiz.right);
    }
    CHECK(places.size() > 1);
  }
}

}  // namespace packproof
