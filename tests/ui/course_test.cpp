#include <fstream>
#include <iterator>

#include "core/engine/solver.hpp"
#include "core/io/link.hpp"
#include "core/story/bound_story.hpp"
#include "core/strip/bounds/strip_bounds.hpp"
#include "core/strip/reduce/reduction.hpp"
#include "tests/support/fake_host.hpp"
#include "tests/support/jobs.hpp"
#include "ui/state/navigator.hpp"

namespace packproof::ui {
namespace {

std::string lessons_file() {
  std::ifstream file("assets/lessons.json");
  return {std::istreambuf_iterator<char>(file), {}};
}

/// What the solver finds for one of a variant's claims.
Measure figure_for(const std::string& claim, const Lesson::Variant& variant) {
  const Document document = read_link(variant.link);
  const Scaling scaling(document.job);
  if (claim == "left") return reduce(scaling.instance()).instance().piece_count();
  if (claim == "quick") return scaling.job_value(strongest(scaling.bounds()).height);
  if (claim == "bound") {
    const std::string end = bound_story(scaling, solvers_of(scaling.problem()),
                                        stories_of(scaling.problem()), variant.bounds)
                                .steps.back()
                                .sentence;
    return std::stoi(end.substr(end.rfind(' ')));
  }
  Solver solver = test::solver_for(scaling, claim == "optimum" ? Settings{} : *document.settings);
  while (!solver.finished()) solver.step();
  const Incumbent& end = solver.incumbent();
  return scaling.job_value(claim == "sliced" ? end.findings().slicing.height : end.height());
}

struct Student {
  FakeHost host;
  Navigator navigator{host};
  Course& course = navigator.course;

  explicit Student(const std::string& progress = "") { course.load(lessons_file(), progress); }

  void take_check(bool rightly) {
    course.start_check();
    host.run_tasks(navigator.dispatcher);
    course.answer((course.quiz()->right + (rightly ? 0 : 1)) % course.quiz()->answers.size());
  }
};

}  // namespace

TEST_CASE("each lesson's instance makes the point that it claims") {
  for (const Lesson& lesson : read_lessons(lessons_file())) {
    CAPTURE(lesson.id);
    CHECK(lesson.variants.size() > 1);
    for (const Lesson::Variant& variant : lesson.variants) {
      CAPTURE(variant.title);
      CHECK_FALSE(variant.claims.empty());
      for (const auto& claim : variant.claims) {
        CHECK(figure_for(claim.first, variant) == claim.second);
        CHECK_SAYS(lesson.point, ' ' + std::to_string(claim.second));
      }
    }
  }
}

TEST_CASE("each variant has a story, and only a right answer passes its lesson") {
  Student student;
  Course& course = student.course;
  for (const Lesson& lesson : course.lessons()) {
    CAPTURE(lesson.id);
    student.navigator.open_lesson(lesson.id);
    CHECK(student.host.place == "#learn=" + lesson.id);
    for (std::size_t variant = 0; variant < lesson.variants.size(); ++variant) {
      course.choose_variant(variant);
      student.host.run_tasks(student.navigator.dispatcher);
      CHECK((course.by_hand() ? course.puzzle().rival().has_value()
                              : course.player().story().steps.size() > 1));
    }
    student.take_check(false);
    CHECK_FALSE(course.passed(lesson));
    student.take_check(true);
    CHECK(Student(student.host.progress).course.passed(lesson));
  }
}

TEST_CASE("the matrix lesson takes more steps without its cuts") {
  Student student;
  student.navigator.open_lesson("matrices");
  student.host.run_tasks(student.navigator.dispatcher);
  const std::size_t with_cuts = student.course.player().story().steps.size();
  student.course.choose_variant(1);
  student.host.run_tasks(student.navigator.dispatcher);
  CHECK(student.course.player().story().steps.size() > with_cuts);
}

TEST_CASE("progress of version 1 opens, and that of a newer release is left alone") {
  const Student returning(test::sample("lessons-v1.txt"));
  for (const Lesson& lesson : returning.course.lessons())
    CHECK(returning.course.passed(lesson) == (lesson.id == "bounds" || lesson.id == "by-hand"));

  Student ahead("2:something");
  ahead.navigator.open_lesson("bounds");
  ahead.take_check(true);
  CHECK(ahead.host.progress.empty());
}

TEST_CASE("a story plays at its speed, and stops at its end") {
  Student student;
  student.navigator.open_lesson("levels");
  student.host.run_tasks(student.navigator.dispatcher);
  Player& player = student.course.player();
  player.toggle();
  player.tick();
  CHECK(player.place() == 1);
  CHECK_FALSE(student.course.point_earned());
  while (player.playing()) {
    student.host.clock += player.next_tick() + 0.01;
    player.tick();
  }
  CHECK(player.at_end());
  CHECK(student.course.point_earned());
  player.seek(-1);
  CHECK(player.place() == 0);
}

TEST_CASE("a bound from a search is shown as that search, and the others stay within reach") {
  Student student;
  student.navigator.workspace.open_link("#width=10&items=3x6,4x5,4x4,7x2");
  student.navigator.open_walkthrough({"bounds", "search"});
  student.host.run_tasks(student.navigator.dispatcher);
  CHECK(student.navigator.walkthrough().subject == "branch-bound");
  CHECK_SAYS(student.navigator.player.story().steps.back().sentence, "10, which meets");
  student.navigator.open_walkthrough({"bounds"});
  student.host.run_tasks(student.navigator.dispatcher);
  CHECK_SAYS(student.navigator.player.story().steps.back().sentence, "nothing beats height 9");
}

TEST_CASE("a link to no lesson leads to the list of them") {
  Student student;
  student.navigator.follow("#learn=nothing");
  CHECK(student.navigator.place() == Place::kLearn);
  CHECK(student.navigator.workspace.notice()->error);
}

}  // namespace packproof::ui
