#pragma once

#include <imgui_internal.h>

#include <string>
#include <string_view>

namespace packproof::ui {

// The keyboard's focus: what has it, in words for a screen reader, and where the tab order ends.

/// Call at the start of a frame.
void clear_controls();

/// Notes the item just submitted as a control, such as "Solve" of the kind "button".
void note_control(std::string_view words, std::string_view kind);

/// The focused control of the last frame, such as "Solve, button"; or nothing.
[[nodiscard]] std::string focused_control();

/// If Tab would wrap around from here, drops the focus and returns true: the page moves on instead.
bool tab_out(bool backward);

/// Notes the item just submitted as its panel's picture, which takes keys. Returns whether it has
/// the focus.
bool takes_keys(std::string_view words, std::string_view keys);

/// The same for an area that is no item, and that the pointer passes through.
bool key_area(const char* name, const ImRect& area, std::string_view words, std::string_view keys);

/// Whether the key was pressed. It is kept from ImGui's own navigation.
bool take_key(ImGuiKey key);

/// The arrow keys, taken as one step to the right and up: each part is −1, 0 or 1.
ImVec2 take_arrows();

}  // namespace packproof::ui
