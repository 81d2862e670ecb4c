#pragma once

#include <string>
#include <vector>

#include "ui/panels/generator_form.hpp"
#include "ui/state/workspace.hpp"

namespace packproof::ui {

struct Example {
  std::string title;
  std::string about;
  std::string link;
};

/// The name, Examples, Import, Share and the theme switch. Fills the current window.
void draw_header_bar(Workspace& workspace, const std::vector<Example>& examples,
                     GeneratorForm& generator);

}  // namespace packproof::ui
