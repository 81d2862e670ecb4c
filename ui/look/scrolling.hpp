#pragma once

namespace packproof::ui {

// Ways to scroll the current window that ImGui lacks.

/// Lets a finger drag its content up and down, and flick it. Call it last: of windows within one
/// another, the first to ask gets the finger.
void scroll_by_touch();

/// Whether something is still moving after a flick.
[[nodiscard]] bool gliding();

/// Makes it a stop of Tab while it overflows, where the arrows and the page keys scroll it.
void scroll_by_keys();

/// Keeps the item just submitted in view while the screen changes size, as for an on-screen
/// keyboard.
void keep_in_view();

}  // namespace packproof::ui
