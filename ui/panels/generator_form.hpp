#pragma once

#include <string>

#include "core/generate/generators.hpp"
#include "ui/state/solve/workspace.hpp"

namespace packproof::ui {

/// The choices for a random instance. It keeps them from one use to the next.
class GeneratorForm {
 public:
  /// Fills the current menu, and closes it once an instance is made.
  void draw(Workspace& workspace);

 private:
  void generate_into(Workspace& workspace);

  std::string kind_ = Recipe{}.kind;
  std::string items_ = std::to_string(Recipe{}.items);
  std::string width_ = std::to_string(Recipe{}.width);
  std::string height_ = std::to_string(Recipe{}.height);
  std::string seed_ = std::to_string(Recipe{}.seed);
  std::string mistake_;
};

}  // namespace packproof::ui
