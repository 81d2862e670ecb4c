#pragma once

#include "ui/state/solve/workspace.hpp"

namespace packproof::ui {

/// If the workspace has a question about a list, a dialog with a preview of each reading.
void draw_question(Workspace& workspace);

}  // namespace packproof::ui
