#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "ui/state/list/draft.hpp"

namespace packproof::ui {

/// Whose a list is. web/src/projects/tab.js has the same numbers, and stores them.
enum class Origin : std::uint8_t {
  kOwn,      ///< Typed, pasted, read from a file or edited: it is saved as a project.
  kLink,     ///< Only looked at so far.
  kExample,  ///< The same, and pasted rows replace it instead of joining it.
};

/// The name under which the open list is saved, or would be once it is the user's own.
struct Project {
  std::string id;
  std::string name;
  Origin origin = Origin::kExample;
};

constexpr std::string_view kUntitled = "Untitled";
constexpr std::size_t kMostNameCharacters = 80;

/// Any text as a name: one line of valid UTF-8, trimmed and cut to length. It may come out empty.
[[nodiscard]] std::string clean_name(std::string_view text);

/// "kitchen" for "kitchen.xlsx".
[[nodiscard]] std::string name_from_file(std::string_view file);

/// A project's name as a file's, without what Windows, macOS or Linux forbid or treat as a path.
[[nodiscard]] std::string file_name(std::string_view name, std::string_view extension);

/// What the list of projects says about one, so that it need not be opened for that.
struct ProjectSummary {
  std::string labels;  ///< The first few; or sizes, if no row has a label.
  std::string about;   ///< "Rectangles, 24 pieces. Height 61 cm."
  double height = 0;   ///< Of the layout, to tell the better of two; 0 if there is none.
};

class Solution;

/// `solution` is the draft's, or null if the draft has a mistake.
[[nodiscard]] ProjectSummary summarise(const Draft& draft, const Solution* solution);

}  // namespace packproof::ui
