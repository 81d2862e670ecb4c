#pragma once

#include "core/io/messages.hpp"
#include "tests/support/fake_host.hpp"
#include "ui/state/solve/workspace.hpp"

namespace packproof::ui {

/// A workspace in the middle of a search, with a first layout 9 high. The optimum is 6.
struct Solving {
  /// On its grid each piece is 1 × 1, and the strip is 2 wide.
  static constexpr const char* kLink = "#width=5&items=2x3*3";

  FakeHost host;
  Workspace workspace{host};

  Solving() {
    workspace.open_link(kLink);
    report({{0, 0, 0}, {0, 1, 0}, {0, 2, 0}});
  }

  void report(const Layout& layout) {
    ByteWriter out;
    write_layout(out, layout);
    workspace.on_layout(out.bytes());
  }

  void set_row(const Row& row) { workspace.edit({workspace.draft().form, 0, 1, {row}}); }
  [[nodiscard]] Measure height() const { return workspace.shown()->result()->value(); }
};

}  // namespace packproof::ui
