#pragma once

#include <string_view>
#include <vector>

#include "core/model/problem.hpp"

namespace packproof {

/// A line of a method's pseudocode, and the kinds of step that it stands for.
struct CodeLine {
  std::string_view tags;  ///< A letter each; core/story/pseudocode.cpp lists them.
  std::string_view text;
};

[[nodiscard]] std::vector<CodeLine> pseudocode_of(std::string_view method, Problem problem);

}  // namespace packproof
