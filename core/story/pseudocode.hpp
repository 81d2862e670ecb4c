#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace packproof {

/// Each line is its tags, a bar, and its text. The tags:
///   b begin, g choose a gap, w waste it, s score or narrow, t try a place, l open a level,
///   p place, e end a layout, m move or swap, n a new round, v value or select, x cross, u mutate,
///   o open a node, c cut it, d complete it, 2 a later axis, i improve, r raise the bound.
struct Pseudocode {
  std::string_view methods;  ///< Their names, each with a blank before and after.
  std::string_view lines;
};

/// A line of a method's pseudocode, and the kinds of step that it stands for.
struct CodeLine {
  std::string_view tags;  ///< A letter each.
  std::string_view text;
};

/// A method that is not listed gets a portfolio's.
[[nodiscard]] std::vector<CodeLine> pseudocode_of(std::string_view method,
                                                  std::span<const Pseudocode> listings);

}  // namespace packproof
