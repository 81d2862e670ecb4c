#pragma once

#include <imgui_internal.h>

#include <span>

#include "ui/state/learn/player.hpp"

namespace packproof::ui {

/// A screen with a picture to touch, and words beside it or, on a phone, under it.
struct SplitScreen {
  explicit SplitScreen(ImRect area);

  bool narrow;
  ImRect title;
  ImRect picture;
  ImRect words;
  ImRect footer;
};

/// A way back and a heading. Returns whether to go back.
bool draw_split_title(const SplitScreen& split, const char* back_tip, std::string_view title,
                      std::string_view note = {});

/// Takes a band off the bottom of the area, and writes a sentence or two in it.
void draw_caption(ImRect& area, std::string_view text);
void draw_pictures(std::span<const Panel> panels, const ImRect& area);

/// The step's pictures, its sentence, and the controls.
void draw_story(Player& player, ImRect area);

/// With the step's line marked. Goes into the current window.
void draw_pseudocode(const Player& player);

}  // namespace packproof::ui
