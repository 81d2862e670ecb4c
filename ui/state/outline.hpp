#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "ui/state/navigator.hpp"

namespace packproof::ui {

/// A part of the screen in plain text, which the page mirrors in its DOM for screen readers.
struct Section {
  std::string title;
  std::vector<std::string> paragraphs = {};
  std::vector<std::vector<std::string>> rows = {};  ///< A table, headings first; or none.
};

/// A longer table is cut, and a paragraph says so.
constexpr std::size_t kMostOutlineRows = 500;

[[nodiscard]] std::vector<Section> outline_of(const Navigator& navigator);

/// [{"title": "", "paragraphs": [], "rows": [[]]}, ...]
[[nodiscard]] std::string outline_json(const Navigator& navigator);

}  // namespace packproof::ui
