#pragma once

#include <string>

namespace packproof::ui {

/// What a tour of the user's own list shows: a kind of story, and a method or a bound.
struct Tour {
  std::string kind = "method";
  std::string subject = {};  ///< Empty for the chosen method, or the strongest bound.
};

}  // namespace packproof::ui
