#pragma once

#include <optional>

#include "ui/state/compare/score_table.hpp"

namespace packproof::ui {

/// As wide as the window. A click on a heading changes the order.
void draw_scores(const ScoreTable& table, std::optional<ScoreTable::Order>& order);

}  // namespace packproof::ui
