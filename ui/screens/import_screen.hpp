#pragma once

#include <imgui_internal.h>

#include <cstddef>

#include "ui/state/solve/workspace.hpp"

namespace packproof::ui {

/// A list that is in doubt, as it was read: the question, the role of each column, and the fate of
/// each row. It stands in for the Solve screen while the workspace has a question.
class ImportScreen {
 public:
  void draw(Workspace& workspace, ImRect area);

 private:
  std::size_t first_column_ = 0;  ///< Where not all fit.
};

}  // namespace packproof::ui
