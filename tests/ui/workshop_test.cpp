#include <string>
#include <vector>

#include "core/io/messages.hpp"
#include "tests/support/fake_host.hpp"
#include "tests/support/jobs.hpp"
#include "ui/state/navigator.hpp"
#include "ui/state/saw/rack.hpp"

namespace packproof::ui {
namespace {

struct Workshop {
  FakeHost host;
  Navigator navigator{host};
  Workspace& workspace = navigator.workspace;

  /// Does what the workers would.
  void solve() {
    const Solution& solution = *workspace.shown();
    ByteWriter out;
    write_layout(out, solution.scaling().to_layout(
                          test::solve(solution.job(), test::settings_of("auto", 500'000)).plan()));
    workspace.on_layout(out.bytes());
  }
};

constexpr const char* kOddHeading = "Width,Height,Xyz\n1,2,4\n3,4,2\n";
constexpr const char* kTwoBoards =
    "#problem=sheets&unit=mm&stock=1000x2000*5@30&guillotine=1&kerf=4&items=1000x1200*2:top";

}  // namespace

TEST_CASE_FIXTURE(Workshop, "a role that the user gives a column is used, and remembered") {
  CHECK_FALSE(workspace.open_file(kOddHeading, "a.csv"));
  CHECK(workspace.question()->totals == "2 pieces, area 14");
  workspace.read_again(workspace.question()->with_role(2, Role::kQuantity));
  CHECK(workspace.question()->totals == "6 pieces, area 32");
  CHECK(workspace.draft().rows.empty());
  workspace.accept();
  CHECK(workspace.open_file(kOddHeading, "b.csv"));
  CHECK(workspace.draft().rows[0].quantity == "4");
  CHECK_SAYS(workspace.status(), "roles that you gave them before");
}

TEST_CASE_FIXTURE(Workshop, "a bad row holds the import up until it is mended or left out") {
  workspace.open_file("Width,Height\n1,2\n3,four\n5,six\n", "a.csv");
  workspace.accept();
  CHECK_SAYS(workspace.status(), "Line 3");
  workspace.read_again(workspace.question()->with_cell(3, 1, "4"));
  CHECK_FALSE(workspace.question()->can_accept);
  workspace.read_again(workspace.question()->without_bad_rows());
  workspace.accept();
  CHECK(workspace.draft().rows == std::vector<Row>{{"", "1", "2"}, {"", "3", "4"}});
  CHECK_SAYS(workspace.status(), "(left out): line 4");
}

TEST_CASE_FIXTURE(Workshop, "the app keeps the materials of a strip apart, also in saved work") {
  workspace.open_file("Roll width,10\nWidth,Height,Material\n5,2,felt\n5,3,silk\n", "a.csv");
  solve();
  CHECK_SAYS(workspace.status(), "Total height 5, proven optimal");
  Workspace later(host);
  later.open_project({"id", "Saved"}, workspace.list().saved_work());
  CHECK(later.draft() == workspace.draft());
  CHECK(later.shown()->result()->plan() == workspace.shown()->result()->plan());
}

TEST_CASE_FIXTURE(Workshop, "offcuts go into the user's stock, which loses what the plan used") {
  workspace.open_link(kTwoBoards);
  solve();
  CHECK(offcuts_of(*workspace.shown(), 797).empty());
  book(host, workspace.draft().form, *workspace.shown(), 796);
  CHECK(is_booked(host, *workspace.shown()));
  Form form = workspace.draft().form;
  CHECK(rack_for(host, form) ==
        std::vector<StockRow>{{"1000", "2000", "3", "30"}, {"1000", "796", "2", "0"}});
  form.unit = Unit::kInch;
  CHECK(rack_for(host, form)[1].height == "796 mm");
}

TEST_CASE_FIXTURE(Workshop,
                  "the guide counts the cuts of sheets that are alike, and keeps its place") {
  workspace.open_link(kTwoBoards);
  navigator.follow("#cut");
  CHECK(navigator.place() == Place::kSolve);
  solve();
  navigator.open_cuts();
  navigator.cuts.go_to(1);
  CutGuide again;
  again.open(host, *workspace.shown());
  CHECK_SAYS(
      again.status(),
      "2 of 2. Cut 1 of 1: 1200 mm from the bottom, on the panel of 1000 × 2000. Frees #1 top");
  again.go_to(2);
  CHECK(again.finished());
}

TEST_CASE_FIXTURE(Workshop,
                  "memory of version 1 opens whole, and that of a later one is left alone") {
  for (const std::string key : {"columns", "stock", "cutting"})
    host.memory[key] = test::sample(key + "-v1.txt");
  CHECK(workspace.open_file(kOddHeading, "a.csv"));
  workspace.open_link(kTwoBoards);
  CHECK(rack_for(host, workspace.draft().form).size() == 2);
  solve();
  navigator.open_cuts();
  CHECK((navigator.cuts.done() == 1 && is_booked(host, *workspace.shown())));
  host.memory["stock"] = "2.later";
  CHECK_FALSE(store_rack(host, workspace.draft().form));
  CHECK(host.memory["stock"] == "2.later");
}

}  // namespace packproof::ui
