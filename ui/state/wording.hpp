#pragma once

#include <array>
#include <cstddef>

#include "core/model/problem.hpp"

namespace packproof::ui {

/// What the app calls a problem and its parts.
struct Wording {
  const char* title;
  const char* about;
  const char* container;  ///< The caption of the width.
  const char* value;      ///< What is to be least.
  const char* waste;
  const char* kerf;
  const char* margin;
  const char* hint;  ///< Under the picture.
};

[[nodiscard]] inline const Wording& wording(Problem problem) {
  static constexpr std::array<Wording, kProblemNames.size()> kWordings{{
      {"Rectangles", "Into a strip of fixed width, as low as possible.", "Strip width", "Height",
       "Unused area", "Kerf, between items", "Margin, at each edge",
       "Hatched areas are waste.\nPick an item for its details."},
      {"Boxes", "Onto a base of fixed size, as low as possible.", "Base", "Height", "Unused volume",
       "Gap, between boxes", "Margin, at each side",
       "Drag to turn the stack.\nPick a box for its details."},
      {"Bars or bins", "Lengths or weights, into as few as possible.", "Bar length or capacity",
       "Bins", "Unused room", "Kerf, between items", "Trim, at each end",
       "Each bar is one bin; × counts the identical ones.\nPick an item for its details."},
      {"Machines", "Jobs on equal machines, finished as early as possible.", "Machines", "Makespan",
       "Idle time", "Pause, between items", "Pause, at each end",
       "Each bar is one machine; × counts the identical ones.\nPick an item for its details."},
  }};
  return kWordings[static_cast<std::size_t>(problem)];
}

}  // namespace packproof::ui
