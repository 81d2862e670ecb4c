#include "ui/state/list/draft.hpp"

#include "core/import/reader.hpp"
#include "tests/support/jobs.hpp"
#include "ui/state/list/editor.hpp"
#include "ui/state/list/saved_work.hpp"

namespace packproof::ui {
namespace {

Draft draft_of(std::string_view link) {
  const Job job = test::job_of(link);
  return {form_of(job, {}), rows_of(job)};
}

Mistake mistake_in(const Draft& draft) {
  return std::get<Mistake>(interpret(draft));
}

}  // namespace

TEST_CASE("a draft states the job and settings that it was made of") {
  const Job job = test::job_of("width=10.5&kerf=0.1&margin=1&rotate=1&items=3x4*2:a,5x2");
  const Settings settings{"beam", {{"width", "9"}}, 0.5, 100, 7, 2};
  const ParsedDraft parsed =
      std::get<ParsedDraft>(interpret({form_of(job, settings), rows_of(job)}));
  CHECK(parsed.job == job);
  CHECK(parsed.settings == settings);
  CHECK(read_document(as_plain_text(draft_of("width=9&items=3x4*2:a,5x2"))).job ==
        test::job_of("width=9&items=3x4*2:a,5x2"));
}

TEST_CASE("a mistake names its row and cell, counting blank rows") {
  Draft draft = draft_of("width=10&items=3x4,5x2");
  draft.rows.insert(draft.rows.begin(), Row{});
  CHECK(std::get<ParsedDraft>(interpret(draft)).item_rows == std::vector<std::size_t>{1, 2});

  draft.rows[2].height = "two";
  CHECK(mistake_in(draft).message == "Row 3: the height \"two\" is not a number.");
  CHECK((mistake_in(draft).cell == &Row::height));
  draft.rows[2] = {"", "11", "2"};
  CHECK_SAYS(mistake_in(draft).message,
             "Row 3 (11 × 2) is wider than the strip (10); allow rotation");
  CHECK(mistake_in(draft).row == 2);
  draft.form.width = "";
  CHECK(mistake_in(draft).message == "The strip width is missing.");
  CHECK((mistake_in(draft).field == &Form::width));
}

TEST_CASE("undo and redo pass through every state") {
  Random random(28);
  Editor editor(draft_of("width=10&items=3x4,5x2"));
  std::vector<Draft> states = {editor.draft()};
  for (int step = 0; step < 100; ++step) {
    Edit edit{editor.draft().form, random.below(editor.draft().rows.size() + 1)};
    edit.count = random.below(editor.draft().rows.size() - edit.first + 1);
    edit.form.seed = std::to_string(step);
    edit.rows.assign(random.below(4), {std::to_string(step), "1", "2"});
    editor.apply(edit, nullptr);
    states.push_back(editor.draft());
  }
  for (std::size_t step = states.size() - 1; step-- > 0;) {
    editor.undo(nullptr);
    REQUIRE(editor.draft() == states[step]);
  }
  CHECK_FALSE(editor.can_undo());
  while (editor.can_redo()) editor.redo(nullptr);
  CHECK(editor.draft() == states.back());
}

TEST_CASE("keystrokes in one field are one step") {
  Editor editor(draft_of("width=10&items=3x4"));
  const auto type = [&](const char* width) {
    editor.apply({editor.draft().form, 0, 1, {{"", width, "4"}}}, nullptr, 5);
  };
  type("1");
  type("12");
  editor.end_typing();
  type("7");
  editor.undo(nullptr);
  CHECK(editor.draft().rows[0].width == "12");
  editor.undo(nullptr);
  CHECK(editor.draft().rows[0].width == "3");
}

TEST_CASE("saved work keeps even what is wrong") {
  Draft draft = draft_of("width=10&items=3x4:полка");
  draft.rows.push_back({"", "oops", "", "", true});
  draft.form.parameters["width"] = "?";
  CHECK(read_saved_work(write_saved_work(draft, nullptr)).draft == draft);
  CHECK_REFUSES(read_saved_work("4.AAAA"), "another release");
  CHECK_REFUSES(read_saved_work(write_saved_work(draft, nullptr).substr(0, 20)), "cut short");
}

TEST_CASE("the frozen saved work of version 1 opens whole") {
  const SavedWork work = read_saved_work(test::sample("saved-work-v1.txt"));
  CHECK(work.draft.form ==
        Form{"20.5", "0.25", "0.5", "2.5", "7", "1000", "1", "beam", {{"width", "50"}}});
  CHECK(work.draft.rows == std::vector<Row>{{"полка", "12", "4", "2", true},
                                            {"", "3", "7.5", "1", true},
                                            {"", "6", "6", "1", true}});
  CHECK(work.plan.value().value == Measure::parse("12.5"));
}

}  // namespace packproof::ui
