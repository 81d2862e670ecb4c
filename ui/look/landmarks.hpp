#pragma once

#include <imgui.h>

#include <string>
#include <string_view>

namespace packproof::ui {

// Named places of the last frame. A canvas has no DOM, so this is how a browser test finds a
// control to click.

void clear_landmarks();
void landmark(std::string_view name, ImVec2 min, ImVec2 max);

/// Names the item just submitted, if it is visible.
void landmark(std::string_view name);

/// {"name": [x, y, width, height], ...} in CSS pixels.
[[nodiscard]] std::string landmarks_json();

}  // namespace packproof::ui
