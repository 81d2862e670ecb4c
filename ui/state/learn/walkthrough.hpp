#pragma once

#include <string>

namespace packproof::ui {

/// What a walkthrough of the user's own list shows: a kind of story, and a method or a bound.
struct Walkthrough {
  std::string kind = "method";
  std::string subject = {};  ///< Empty for the chosen method, or the strongest bound.
};

}  // namespace packproof::ui
