#pragma once

#include <string>

#include "ui/state/solve/workspace.hpp"

namespace packproof::ui {

/// The open list's name, to edit in place, and whether it is saved.
class ProjectLine {
 public:
  /// Takes one line of the current window.
  void draw(Workspace& workspace);

 private:
  /// While the user types, the text is theirs: with its spaces, or empty.
  std::string text_;
  bool typing_ = false;
};

}  // namespace packproof::ui
