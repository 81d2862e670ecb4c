#include "ui/state/outline.hpp"
#include "core/io/messages.hpp"
#include "tests/support/fake_host.hpp"
#include "tests/support/jobs.hpp"

namespace packproof::ui {

TEST_CASE("the page is told of the outline once after each change, and not otherwise") {
  FakeHost host;
  Navigator navigator(host);
  Workspace& workspace = navigator.workspace;
  OutlineWatch watch;
  const auto news = [&] {
    std::string json = watch.changed_json(navigator);
    CHECK(watch.changed_json(navigator).empty());
    return json;
  };
  workspace.open_link("#width=5&items=2x3*3:shelf");
  CHECK_SAYS(news(), R"(["1", "shelf", "2", "3", "3", "no"])");

  ByteWriter out;
  write_layout(out, {{0, 0, 0}, {0, 1, 0}, {0, 2, 0}});
  workspace.on_layout(out.bytes());
  CHECK_SAYS(news(), "Height 9");
  workspace.edit({workspace.draft().form, 0, 1, {{"door", "2", "4"}}});
  CHECK_SAYS(news(), "from before the last edit");
  workspace.rename("Kitchen");
  CHECK_SAYS(news(), "Kitchen");
  workspace.undo();
  CHECK_SAYS(news(), "shelf");

  navigator.go(Place::kProjects);
  CHECK_SAYS(news(), "Projects");
  navigator.go(Place::kSolve);
  CHECK_SAYS(news(), "shelf");
  workspace.open_link("#problem=bins&capacity=5&items=2");
  CHECK_SAYS(news(), R"(["Item", "Label", "Size", "Quantity"])");
}

}  // namespace packproof::ui
