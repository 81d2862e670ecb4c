#include "ui/state/solve/workspace.hpp"

#include "core/io/link.hpp"
#include "core/io/messages.hpp"
#include "tests/support/jobs.hpp"
#include "tests/ui/solving.hpp"
#include "ui/state/list/certificate_text.hpp"

namespace packproof::ui {

TEST_CASE_FIXTURE(Solving, "a search runs, stops, goes on and ends at the bound") {
  CHECK(workspace.status() ==
        "Solving. Height 9, at most 50% above optimal (lower bound 6). Waste 60%.");
  host.clock = 2;
  workspace.stop();
  report({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
  CHECK(height() == 9);

  Form form = workspace.draft().form;
  form.time = "30";
  workspace.edit({form});
  host.clock = 50;
  workspace.solve();
  host.clock = 51;
  report({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
  CHECK(host.searches == std::vector<std::string>{"start", "stop", "resume 30", "stop"});
  CHECK_SAYS(workspace.status(), "Height 6, proven optimal");
  CHECK(workspace.search().effort().seconds == 3);
  CHECK_FALSE(workspace.can_solve());
}

TEST_CASE_FIXTURE(Solving, "a worker's bad layout is never shown") {
  report({{0, 0, 0}, {0, 0, 0}, {0, 0, 0}});
  CHECK(height() == 9);
  CHECK_SAYS(workspace.status(), "the checker refused");
  CHECK(workspace.can_solve());
}

TEST_CASE_FIXTURE(Solving,
                  "an edit keeps the layout only if it still is one, and undo brings it back") {
  set_row({"named", "2", "3", "3", true});
  CHECK_FALSE(workspace.outdated());
  set_row({"named", "2", "4", "3", true});
  CHECK(workspace.outdated());
  CHECK(workspace.status() == "Not solved yet. Press Solve.");
  workspace.share();
  CHECK_FALSE(read_link(host.link).plan);
  workspace.open_link("#width=9&items=1x1");
  workspace.undo();
  workspace.undo();
  CHECK_FALSE(workspace.outdated());
  CHECK(height() == 9);
}

TEST_CASE_FIXTURE(Solving, "a chosen method starts from nothing, or says why it cannot run") {
  Form form = workspace.draft().form;
  form.method = "pbf";
  workspace.edit({form});
  workspace.solve();
  CHECK_FALSE(read_link(host.link).plan);
  set_row({"", "2", "3", "3", true});
  CHECK_SAYS(workspace.status(), "The method pbf cannot rotate items");
}

TEST_CASE_FIXTURE(Solving, "bad input changes nothing") {
  const Draft before = workspace.draft();
  CHECK_FALSE(workspace.open_link("#v=1&d=AAAAAAAA"));
  CHECK_SAYS(workspace.status(), "The link is damaged");
  CHECK_FALSE(workspace.open_file("2\n10\n3 4\n5 x\n", "list.txt"));
  CHECK_SAYS(workspace.status(), "\"list.txt\": line 4");
  CHECK_FALSE(workspace.paste("hello"));
  CHECK_FALSE(workspace.open_project({"id", "Other"}, "1.AAAA"));
  CHECK(workspace.draft() == before);
  CHECK(workspace.search().running());
}

TEST_CASE_FIXTURE(Solving, "pasted rows join the user's list but replace an example") {
  workspace.paste("1 1\n");
  CHECK(workspace.draft().rows.size() == 2);
  workspace.open_example(kLink, "Three");
  workspace.paste("1 1\n");
  CHECK(workspace.draft().rows.size() == 1);
  CHECK(workspace.draft().form.width == "5");
}

TEST_CASE_FIXTURE(Solving, "a shared or saved layout opens as it was") {
  workspace.share();
  FakeHost other;
  Workspace opened(other);
  SUBCASE("shared") {
    opened.open_link(host.link);
  }
  SUBCASE("saved") {
    opened.open_project({"id", "Saved"}, workspace.list().saved_work());
  }
  CHECK(opened.draft() == workspace.draft());
  CHECK(opened.shown()->result()->plan() == workspace.shown()->result()->plan());
  CHECK_FALSE(opened.search().running());
}

TEST_CASE_FIXTURE(Solving, "a link with a forged layout is packed afresh") {
  const Plan forged{3, {{0, 0, 0, 2, 3}, {0, 2, 0, 2, 3}, {0, 3, 0, 2, 3}}};
  workspace.open_link(write_link(workspace.shown()->job(), {}, &forged));
  CHECK_SAYS(workspace.status(), "overlaps");
  CHECK(workspace.result_json().empty());
  CHECK(workspace.search().running());
}

TEST_CASE("a worker's certificate is checked, raises the bound and is explained") {
  const auto told = [](Length height) {
    FakeHost host;
    Workspace workspace(host);
    workspace.open_link("#width=10&items=4x10,4x11,4x13");
    ByteWriter layout;
    write_layout(layout, {{0, 0, 0}, {0, 10, 1}, {0, 21, 2}});
    workspace.on_layout(layout.bytes());
    ByteWriter out;
    const Certificate certificate{Axis::kAcross, 0, 1, std::vector<Price>(3, {1, 0})};
    write_findings(out, {{{Argument::kLp, height, certificate}, {Argument::kSearch, 21}}});
    workspace.on_findings(out.bytes());
    const Solution& solution = *workspace.shown();
    return workspace.status() + certificate_text(solution, solution.bounds().rbegin()[1]);
  };
  CHECK_SAYS(told(17), "(lower bound 21)");
  CHECK_SAYS(told(17), "worth 1700 in all. That takes 17 slices.");
  CHECK_SAYS(told(17), "Item 3 (4 × 13): 50");
  CHECK_SAYS(told(18), "a certificate does not prove its bound");
}

TEST_CASE("saved work of version 2 opens with its boxes") {
  FakeHost host;
  Workspace workspace(host);
  REQUIRE(workspace.open_project({"id", "Saved"}, test::sample("saved-work-v2.txt")));
  CHECK(workspace.draft().form.problem == &kBoxes);
  CHECK(workspace.draft().rows[1].depth == "4");
  CHECK_SAYS(workspace.status(), "Height 7.5");
}

TEST_CASE_FIXTURE(Solving, "an unclear paste asks, with previews, and changes nothing until then") {
  const Draft before = workspace.draft();
  CHECK_FALSE(workspace.paste("2,3,4\n3,2,2\n"));
  REQUIRE(workspace.question());
  CHECK(workspace.question()->answers[0].preview == "6 pieces: 4 of 2 × 3; 2 of 3 × 2");
  CHECK(workspace.question()->answers[1].preview == "5 pieces: 2 of 3 × 4; 3 of 2 × 2");
  workspace.answer(std::nullopt);
  CHECK((!workspace.question() && workspace.draft() == before));
  workspace.paste("2,3,4\n3,2,2\n");
  workspace.answer(1);
  CHECK(workspace.draft().rows.back() == Row{"", "2", "2", "3"});
}

TEST_CASE("units keep their meaning when lists are joined, and come back in the result") {
  FakeHost host;
  Workspace workspace(host);
  workspace.open_link("#width=100&unit=cm&items=50x20");
  workspace.paste("500 x 10 1/3 mm");
  CHECK(workspace.draft().rows[1].height == "10 1/3 mm");
  CHECK(workspace.shown()->job().items[1].height == Measure::fraction(31, 30));
  Form form = workspace.draft().form;
  form.unit = Unit::kNone;
  form.kerf = "1/8\"";
  workspace.edit({form, 0, 1, {{"", "50 cm", "20"}}});
  CHECK_SAYS(workspace.status(), "not clear which one the bare numbers have");
}

TEST_CASE_FIXTURE(Solving, "a project opens again, and stands in for a link that is too long") {
  workspace.export_as("json");
  FakeHost other_host;
  Workspace other(other_host);
  REQUIRE(other.open_file(host.saved.substr(host.saved.find('\n') + 1), "saved.json"));
  CHECK(other.shown()->result()->plan() == workspace.shown()->result()->plan());
  set_row({std::string(800'000, 'a'), "2", "3"});
  workspace.share();
  CHECK(workspace.notice()->offer == Notice::Offer::kProjectFile);
}

}  // namespace packproof::ui
