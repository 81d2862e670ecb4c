#include "ui/state/projects/projects.hpp"

#include <functional>
#include <map>

#include "core/io/link.hpp"
#include "core/io/messages.hpp"
#include "core/text/text.hpp"
#include "tests/support/jobs.hpp"
#include "tests/ui/solving.hpp"
#include "ui/state/outline.hpp"

namespace packproof::ui {
namespace {

/// The user's own project "Mine", and storage that takes whatever is left.
struct Owning : Solving {
  std::map<std::string, std::string> stored;
  std::string mine;

  Owning() {
    host.before_leaving = [this] {
      if (workspace.saved()) stored[workspace.project().id] = workspace.list().saved_work();
    };
    set_row({"door", "2", "3", "3"});
    workspace.rename("Mine");
    mine = workspace.project().id;
  }
};

/// A project that is opened with the layout of a method. The quick bounds give 9, the optimum is
/// 10, and `nfdh` needs 12.
struct Reopened : Solving {
  explicit Reopened(const std::string& method = "auto", const std::string& settings = "") {
    workspace.open_link("#width=10&items=3x3,4x2,5x3,5x4,3x7" + settings);
    report_as(method);
    const std::string saved = workspace.list().saved_work();
    workspace.open_project({"again", "Again", Origin::kOwn}, saved);
    host.searches.clear();
    workspace.solve_or_prove();
  }

  void report_as(const std::string& method) {
    const Scaling& scaling = workspace.shown()->scaling();
    report(scaling.to_layout(test::solve(scaling.job(), {method}).plan()));
  }

  void prove(Length height) {
    ByteWriter out;
    write_findings(out, {{{Argument::kSearch, height}}});
    workspace.on_findings(out.bytes());
  }
};

}  // namespace

TEST_CASE_FIXTURE(Owning, "nothing that is opened overwrites a project, and undo leads back") {
  const std::string before = workspace.list().saved_work();
  const std::vector<std::pair<std::function<void()>, std::string>> openings = {
      {[&] { workspace.open_link("#width=9&items=1x1"); }, "Shared list"},
      {[&] { workspace.open_example("#width=9&items=1x1", "Tiny"); }, "Tiny"},
      {[&] { workspace.open_generated(read_link("#width=9&items=1x1").job); }, "Generated list"},
      {[&] { workspace.open_file("1\n9\n1 1\n", "kitchen v1.2.txt"); }, "kitchen v1.2"},
      {[&] { workspace.open_file("width,height\n1,1\n", "rows.csv"); }, "rows"},
      {[&] { workspace.paste("1\n9\n1 1\n"); }, "Pasted list"},
      {[&] { workspace.new_project(); }, "Untitled"}};
  for (const auto& [open, name] : openings) {
    stored.clear();
    open();
    CHECK(workspace.project().name == name);
    CHECK(workspace.project().id != mine);
    CHECK(stored[mine] == before);
    const std::string opened = workspace.project().id;
    workspace.undo();
    CHECK(workspace.project().name == "Mine");
    CHECK(workspace.list().saved_work() == before);
    workspace.redo();
    CHECK(workspace.project().id == opened);
    workspace.undo();
  }
  workspace.undo();
  CHECK(workspace.draft().rows[0].label.empty());
  CHECK(workspace.project().id == mine);
}

TEST_CASE_FIXTURE(Solving, "a link becomes a project when it is edited, under a free name") {
  workspace.show_projects({{{"a", "Shared list"}, {"b", "Shared list 2", "", "", "", true}}});
  Form form = workspace.draft().form;
  form.time = "30";
  workspace.edit({form});
  workspace.restart();
  workspace.undo();
  CHECK_FALSE(workspace.saved());
  CHECK(host.edits == 0);
  set_row({"door", "2", "3", "3"});
  CHECK(workspace.saved());
  CHECK(host.edits == 1);
  CHECK(workspace.project().name == "Shared list 2");
  workspace.show_projects({{}, Storage::kFailing});
  CHECK_FALSE(workspace.saved());
}

TEST_CASE_FIXTURE(Solving, "a file fills an empty project, and names it unless the user has") {
  workspace.new_project();
  Form form = workspace.draft().form;
  form.width = "1200";
  workspace.edit({form});
  const std::string id = workspace.project().id;
  std::string name = "doors";
  SUBCASE("unnamed") {}
  SUBCASE("named") {
    name = "Kitchen";
    workspace.rename(name);
  }
  workspace.open_file("width,height\n600,400\n", "doors.csv");
  CHECK(workspace.project().id == id);
  CHECK(workspace.project().name == name);
  CHECK(workspace.shown()->job().width == 1200);
}

TEST_CASE_FIXTURE(Owning, "undo holds no second, older state of a project") {
  const std::string old = workspace.list().saved_work();
  workspace.open_example(kLink, "Three");
  workspace.open_project({mine, "Mine", Origin::kOwn}, old);
  workspace.undo();
  CHECK(workspace.project().name == "Three");
  CHECK_FALSE(workspace.can_undo());
  workspace.close_project(mine);
  CHECK_FALSE(workspace.can_redo());
}

TEST_CASE_FIXTURE(Owning, "another tab's edit is followed, and its layout only if it is lower") {
  const std::string higher = workspace.list().saved_work();
  Solving other;
  other.set_row({"door", "2", "3", "3"});
  other.workspace.solve();
  other.report({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
  CHECK(workspace.follow_project(other.workspace.list().saved_work()));
  CHECK(workspace.follow_project(higher));
  CHECK(height() == 6);

  const unsigned openings = workspace.openings();
  other.set_row({"drawer", "2", "half-typed"});
  CHECK(workspace.follow_project(other.workspace.list().saved_work()));
  CHECK(workspace.draft() == other.workspace.draft());
  CHECK(workspace.outdated());
  CHECK(workspace.openings() == openings);
  CHECK_FALSE(workspace.list().editor.can_undo());
  CHECK_FALSE(workspace.follow_project("99.future"));
  CHECK(workspace.draft() == other.workspace.draft());
}

TEST_CASE_FIXTURE(Owning, "a deleted project is closed, and undo asks for it back") {
  Projects projects(workspace);
  workspace.show_projects({{{mine, "Mine"}, {"b", "Mine (copy)"}}});
  const ListedProject entry = projects.list().entries[0];
  host.requests.clear();
  projects.copy(entry);
  projects.rename(entry, " \n ");
  projects.remove(entry);
  CHECK(workspace.draft().rows.empty());
  CHECK(workspace.notice()->offer == Notice::Offer::kUndoDelete);
  projects.undo_remove();
  projects.undo_remove();
  CHECK(host.requests == decltype(host.requests){{ProjectAction::kCopy, mine, "Mine (copy) 2"},
                                                 {ProjectAction::kRemove, mine, ""},
                                                 {ProjectAction::kRestore, mine, ""}});
}

TEST_CASE_FIXTURE(Owning, "exports are named after the project, as a file system allows") {
  workspace.rename("../Küche: 1/2\" <new>?");
  workspace.export_as("dxf");
  CHECK(host.saved.starts_with("-Küche- 1-2- -new--.dxf\n"));
  CHECK(file_name(" . ", "svg") == "Untitled.svg");
  std::string wide;
  for (int count = 0; count < 100; ++count) wide += "架";
  CHECK(clean_name(wide).size() == 3 * kMostNameCharacters);
  CHECK(is_utf8(file_name(wide, "svg")));
  CHECK(file_name(wide, "svg").size() < 255);

  Projects projects(workspace);
  CHECK(projects.send_file("Old", workspace.list().saved_work()));
  CHECK(host.saved.starts_with("Old.json\n{\"format\": \"packproof-project\""));
  set_row({"door", "2", ""});
  CHECK_FALSE(projects.send_file("Old", workspace.list().saved_work()));
}

TEST_CASE_FIXTURE(Solving, "a project is summed up by its first labels, or else its sizes") {
  CHECK(workspace.list().summary().labels == "2 × 3");
  CHECK(workspace.list().summary().about == "Rectangles, 3 pieces. Height 9.");
  workspace.open_link(
      "#width=9&items=1x1,1x1:a,2x1:a,1x1:b,1x1:c,1x1:d,1x1:e,1x1:f,1x1:g,1x1:h,1x1:i");
  CHECK(workspace.list().summary().labels == "a, b, c, d, e, f, g, h, …");
  set_row({"", "wide", ""});
  CHECK(workspace.list().summary().about == "Rectangles, unfinished.");
}

TEST_CASE("#projects lists names, labels and dates, and leaves the search running") {
  FakeHost host;
  Navigator navigator(host);
  navigator.workspace.open_link(Solving::kLink);
  navigator.workspace.show_projects(
      {{{"a", "Kitchen", "Side, Door", "", "1 May 2026"}, {"b", "Gone", "", "", "", true}}});
  navigator.follow("#projects");
  CHECK(navigator.workspace.search().running());
  CHECK(navigator.status() == "Projects. 1 project.");
  CHECK_SAYS(outline_json(navigator), R"(["Kitchen", "Side, Door", "", "1 May 2026"]])");
  CHECK_SAYS(outline_json(navigator), "Safari may remove them after seven days");
  CHECK(navigator.projects.matching("dOOr", false).size() == 1);
  CHECK(navigator.projects.matching("gone", false).empty());
  CHECK((is_place("#projects") && is_place("#learn=x") && !is_place("#projects=1")));
}

TEST_CASE_FIXTURE(Reopened, "a saved layout proves itself again in the background") {
  CHECK(host.searches == std::vector<std::string>{"start"});
  CHECK_SAYS(workspace.status(), "Looking for a proof.");
  SUBCASE("undisturbed") {}
  SUBCASE("after another screen needed the cores") {
    workspace.stop();
    workspace.solve_or_prove();
  }
  SUBCASE("while a label is typed") {
    set_row({"door", "3", "3"});
  }
  prove(10);
  CHECK_SAYS(workspace.status(), "Height 10, proven optimal");
  CHECK(host.searches.back() == "stop");
  CHECK(workspace.search().phase() == Search::Phase::kIdle);
}

TEST_CASE_FIXTURE(Reopened, "the background proof is tried once, and Solve then starts afresh") {
  workspace.on_search_end(true);
  workspace.solve_or_prove();
  workspace.solve();
  CHECK(host.searches == std::vector<std::string>{"start", "stop", "start"});
}

TEST_CASE("the background proof uses the default method, for a bounded time") {
  const Reopened heuristic("auto", "&method=pbf&time=1");
  CHECK(read_link(heuristic.host.link).settings->method == "auto");
  CHECK(heuristic.host.search_seconds == 10);
  CHECK(Reopened("auto", "&time=0").host.search_seconds == 60);
}

TEST_CASE("a lower layout from the background proof is offered, not forced") {
  Reopened opened("nfdh");
  opened.report_as("auto");
  opened.prove(10);
  CHECK(opened.height() == 12);
  CHECK_SAYS(opened.workspace.status(), "A better layout has turned up. Height 10.");
  SUBCASE("taken") {
    opened.workspace.take_lower_layout();
  }
  SUBCASE("by Solve") {
    opened.workspace.solve();
  }
  CHECK_SAYS(opened.workspace.status(), "Height 10, proven optimal");
  CHECK_FALSE(opened.workspace.search().busy());
  opened.workspace.undo();
  CHECK(opened.height() == 12);
}

}  // namespace packproof::ui
