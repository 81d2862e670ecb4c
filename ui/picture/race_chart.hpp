#pragma once

#include <imgui.h>

#include "ui/state/compare/race.hpp"

namespace packproof::ui {

/// Each run's best over its work, in the row_colour of its place, with a legend.
void draw_race_chart(const Race& race, ImVec2 size);

}  // namespace packproof::ui
