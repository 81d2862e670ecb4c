#pragma once

#include "ui/state/solve/workspace.hpp"

namespace packproof::ui {

/// The sizes in stock with their counts and prices, and a button that adds one.
void draw_stock_table(Workspace& workspace);

}  // namespace packproof::ui
