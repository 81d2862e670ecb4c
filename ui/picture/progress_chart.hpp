#pragma once

#include <imgui.h>

#include <vector>

#include "ui/state/list/solution.hpp"

namespace packproof::ui {

/// Height and lower bound from the start of the search until `seconds`. Time is on a logarithmic
/// axis, because most of the gain comes in the first moments. Requires at least one milestone.
void draw_progress_chart(const std::vector<Milestone>& history, double seconds, ImVec2 size);

}  // namespace packproof::ui
