#pragma once

#include <string>
#include <vector>

#include "ui/panels/generator_form.hpp"
#include "ui/state/navigator.hpp"

namespace packproof::ui {

struct Example {
  std::string title;
  std::string about;
  std::string link;
};

/// The name, the sections, the theme switch, and the menus of Solve. Fills the current window.
void draw_header_bar(Navigator& navigator, const std::vector<Example>& examples,
                     GeneratorForm& generator);

}  // namespace packproof::ui
