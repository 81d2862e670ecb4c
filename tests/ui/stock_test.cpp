#include <string>
#include <vector>

#include "core/io/messages.hpp"
#include "tests/support/fake_host.hpp"
#include "tests/support/jobs.hpp"
#include "ui/state/list/cutting_text.hpp"
#include "ui/state/list/saved_work.hpp"
#include "ui/state/solve/workspace.hpp"

namespace packproof::ui {
namespace {

struct Cutting {
  FakeHost host;
  Workspace workspace{host};

  /// On its grid each piece is 1 × 1, and a sheet 2 × 2.
  Cutting() { workspace.open_link("#problem=sheets&stock=10x10*2@7:oak&guillotine=1&items=5x5*2"); }

  void report(const SheetLayout& sheets) {
    ByteWriter out;
    write_layout(out, layout_of(sheets));
    workspace.on_layout(out.bytes());
  }

  template <typename Change>
  void change(Change make) {
    Form form = workspace.draft().form;
    make(form);
    workspace.edit({form});
  }
};

}  // namespace

TEST_CASE_FIXTURE(Cutting, "a plan gives way to one that places more, costs less, or is tidier") {
  report({{0, {{0, 0, 0}}}});
  CHECK_SAYS(workspace.status(), "1 sheet, cost 7, 1 piece left over.");
  report({{0, {{0, 0, 0}}, 2}});
  CHECK_SAYS(workspace.status(), "2 sheets, cost 14, at most 100% above optimal");
  report({{0, {{0, 0, 0}, {1, 1, 0}}}});
  CHECK_SAYS(workspace.status(), "Solving. 1 sheet, cost 7, proven optimal");
  report({{0, {{0, 0, 0}, {1, 0, 0}}}});
  report({{0, {{0, 1, 0}, {1, 0, 0}}}});
  CHECK(cutting_report(*workspace.shown()).figures.front().value == "10 × 5");
  workspace.stop();
  CHECK(workspace.search().phase() == Search::Phase::kEnded);
}

TEST_CASE_FIXTURE(Cutting, "a mistake in the stock names its row and cell, and the text is kept") {
  change([](Form& form) { form.stock().push_back({"5", "5", "", "cheap"}); });
  CHECK(workspace.mistake()->message == "Stock 2: the price \"cheap\" is not a number.");
  CHECK(
      (workspace.mistake()->stock_row == 1 && workspace.mistake()->stock_cell == &StockRow::price));
  CHECK(read_saved_work(workspace.list().saved_work()).draft == workspace.draft());
  change([](Form& form) { form.stock().back() = {}; });
  CHECK_FALSE(workspace.mistake());
}

TEST_CASE_FIXTURE(Cutting, "sheets are kept while bars are cut, and pasted rows join the stock") {
  change([](Form& form) {
    form.begin(&kBins);
    form.width = "9";
  });
  CHECK(&workspace.list().current->problem() == &kBins);
  change([](Form& form) { form.stock().push_back({"12"}); });
  CHECK(&workspace.list().current->problem() == &kStockBars);
  change([](Form& form) { form.begin(&kSheets); });
  workspace.paste("2x3\n4x1\n");
  CHECK(workspace.list().current->job() ==
        test::job_of("problem=sheets&stock=10x10*2@7:oak&guillotine=1&items=5x5*2,2x3,4x1"));
}

TEST_CASE("saved work of version 3 opens whole") {
  const SavedWork work = read_saved_work(test::sample("saved-work-v3.txt"));
  const Form& form = work.draft.form;
  CHECK((form.problem == &kSheets && form.guillotine && form.stages == 2));
  CHECK(form.sheets == std::vector<StockRow>{{"10", "10", "2", "7,5", "дуб"}, {}});
  CHECK(form.bars == std::vector<StockRow>{{"6 m"}});
  CHECK(
      (form.lengthwise && work.draft.rows[0].material == "дуб" && work.draft.rows[0].edges == "L"));
  CHECK(work.plan->value.to_string() == "7.5");
}

}  // namespace packproof::ui
