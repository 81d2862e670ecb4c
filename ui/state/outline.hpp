#pragma once

#include <cstddef>
#include <memory>
#include <optional>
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

/// Tells the page of an outline only once. That of the Solve screen, whose tables are long, is not
/// even made again until what it rests on has changed.
class OutlineWatch {
 public:
  /// The outline's JSON, or nothing if that is as at the last call.
  [[nodiscard]] std::string changed_json(const Navigator& navigator);

 private:
  struct SolveState {
    unsigned draft_revision = 0;
    std::shared_ptr<const Result> result;  ///< A new bound makes a new result too.
    bool outdated = false;
    std::string project;

    friend bool operator==(const SolveState&, const SolveState&) = default;
  };

  std::optional<SolveState> solve_state_;
  std::string json_;
};

}  // namespace packproof::ui
