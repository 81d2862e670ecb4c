#pragma once

#include <string>
#include <vector>

#include "core/import/options.hpp"

namespace packproof::ui {

/// A file or a paste on its way in.
struct Incoming {
  std::string bytes;
  std::string name;  ///< Empty for a paste.
  ReadOptions options;
};

/// What the app asks when a list can be read in several ways.
struct Question {
  struct Answer {
    Choice choice;
    std::string preview;  ///< The first items, read that way.
  };

  Incoming incoming;
  std::string text;
  std::string excerpt;  ///< The first lines as they are; empty if they are not text.
  std::vector<Answer> answers;
};

[[nodiscard]] Question question_about(Incoming incoming, const Ambiguity& doubt);

}  // namespace packproof::ui
