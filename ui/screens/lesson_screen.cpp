#include "ui/screens/lesson_screen.hpp"

#include <cmath>
#include <string>

#include "ui/look/landmarks.hpp"
#include "ui/look/regions.hpp"
#include "ui/look/widgets.hpp"
#include "ui/panels/story_panel.hpp"

namespace packproof::ui {
namespace {

void draw_variants(Course& course) {
  const std::vector<Lesson::Variant>& variants = course.lesson().variants;
  for (std::size_t index = 0; index < variants.size(); ++index) {
    if (index > 0) flow(button_width(variants[index].title));
    if (chip(("variant-" + std::to_string(index + 1)).c_str(), variants[index].title,
             index == course.variant()))
      course.choose_variant(index);
  }
  vertical_space(4);
}

void draw_words(Navigator& navigator) {
  Course& course = navigator.course;
  const Lesson& lesson = course.lesson();
  paragraph(lesson.question, 0, fonts().strong);
  paragraph(lesson.text);
  vertical_space(4);
  label("Try each:", colours().muted, fonts().small);
  draw_variants(course);

  if (course.point_earned()) {
    callout(lesson.point, colours().text, colours().good_soft);
    landmark("point");
  }
  if (!course.by_hand()) draw_pseudocode(course.player());
  if (button("own-list", "Change these items in Solve"))
    navigator.workspace.open_example(lesson.variants[course.variant()].link, lesson.title);
  paragraph(lesson.credit, colours().muted, fonts().small);
}

void draw_check(Course& course) {
  paragraph(course.prompt(), 0, fonts().strong);
  if (!course.quiz()) return;
  const Quiz& quiz = *course.quiz();
  if (course.given()) {
    const bool right = course.given() == quiz.right;
    callout(course.feedback(), right ? colours().good : colours().error,
            right ? colours().good_soft : colours().error_soft);
    return;
  }
  vertical_space(4);
  const float per_row = quiz.answers[0].size() > 4 ? 2 : 4;
  const float width = std::floor((ImGui::GetContentRegionAvail().x + px(6)) / per_row) - px(6);
  for (std::size_t index = 0; index < quiz.answers.size(); ++index) {
    if (index > 0) flow(width);
    if (button(("answer-" + std::to_string(index + 1)).c_str(), quiz.answers[index],
               Emphasis::kNormal, width))
      course.answer(index);
  }
}

void draw_footer(Navigator& navigator) {
  Course& course = navigator.course;
  const float room = ImGui::GetContentRegionAvail().x;
  if (!course.checking()) {
    if (button("check", "Check yourself",
               course.point_earned() ? Emphasis::kPrimary : Emphasis::kNormal, room))
      course.start_check();
    return;
  }
  const float half = std::floor((room - px(8)) / 2);
  const bool passed = course.passed(course.lesson());
  if (button("another", "Another question",
             course.given() && !passed ? Emphasis::kPrimary : Emphasis::kNormal, half))
    course.start_check();
  ImGui::SameLine(0, px(8));
  const std::size_t next = course.index() + 1;
  const bool last = next == course.lessons().size();
  if (!button("next-lesson", last ? "All lessons" : "Next lesson",
              passed ? Emphasis::kPrimary : Emphasis::kNormal, half))
    return;
  last ? navigator.go(Place::kLearn) : navigator.open_lesson(course.lessons()[next].id);
}

}  // namespace

void draw_lesson_screen(Navigator& navigator, PuzzlePanel& board, const ImRect& area) {
  Course& course = navigator.course;
  const SplitScreen split(area);
  const std::string place =
      std::to_string(course.index() + 1) + " of " + std::to_string(course.lessons().size());
  if (draw_split_title(split, course.checking() ? "Back to the lesson" : "All lessons",
                       course.lesson().title, place))
    course.checking() ? course.leave_check() : navigator.go(Place::kLearn);

  // Each has a scroll position of its own.
  const std::string name = course.lesson().id + (course.checking() ? "-check" : "");
  begin_panel(name.c_str(), split.words.Min, split.words.GetSize(), colours().panel,
              split.narrow ? px(16, 10) : px(20, 16), true);
  course.checking() ? draw_check(course) : draw_words(navigator);
  end_panel();
  if (!course.checking()) {
    course.by_hand() ? board.draw(course.puzzle(), split.picture)
                     : draw_story(course.player(), split.picture);
  } else if (const auto& quiz = course.quiz()) {
    draw_pictures((course.given() ? quiz->explanation : quiz->step).panels, split.picture);
  }
  begin_panel("footer", split.footer.Min, split.footer.GetSize(), colours().panel, px(16, 12));
  draw_footer(navigator);
  end_panel();
}

}  // namespace packproof::ui
