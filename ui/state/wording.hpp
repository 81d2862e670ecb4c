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
  const char* waste;
};

[[nodiscard]] inline const Wording& wording(Problem problem) {
  static constexpr std::array<Wording, kProblemNames.size()> kWordings{{
      {"Rectangles", "Into a strip of fixed width, as low as possible.", "Strip width",
       "Unused area"},
      {"Boxes", "Onto a base of fixed size, as low as possible.", "Base", "Unused volume"},
  }};
  return kWordings[static_cast<std::size_t>(problem)];
}

}  // namespace packproof::ui
