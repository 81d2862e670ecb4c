#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "ui/state/list/editor.hpp"
#include "ui/state/list/project.hpp"
#include "ui/state/list/solution.hpp"

namespace packproof::ui {

/// One list with all that belongs to it: its name, its own undo history and what it has come to.
///
/// Opening another list makes another of these, so nothing that is opened can change this one.
struct OpenList {
  OpenList(Project named, Draft draft);

  /// Reads the draft anew. A solution with a layout becomes the `previous` one.
  void reinterpret();

  /// Null while the draft has no layout.
  [[nodiscard]] Editor::SharedResult result() const {
    return current ? current->result() : nullptr;
  }

  /// What to show: the draft's solution, or after an edit the last one that had a layout. May be
  /// null, and may have no result yet.
  [[nodiscard]] const Solution* shown() const {
    return previous && !result() ? previous.get() : current.get();
  }

  /// Takes a checked plan of this very draft, which must be lower than the layout.
  void adopt_lower(const Plan& plan, double seconds);

  [[nodiscard]] std::string saved_work() const;
  [[nodiscard]] ProjectSummary summary() const { return summarise(editor.draft(), current.get()); }

  Project project;
  Editor editor;
  std::optional<Mistake> mistake;     ///< Why the draft cannot be solved.
  std::unique_ptr<Solution> current;  ///< Null if there is a mistake.
  std::unique_ptr<Solution> previous;

  /// The layout came from a link or from storage, which hold no bounds, and no search has yet
  /// tried to find them again.
  bool wants_proof = false;
  Editor::SharedResult lower_layout;  ///< Found meanwhile, and not yet taken.
};

/// Opens what `saved_work` wrote. Returns nothing if it is damaged, or from a newer release.
[[nodiscard]] std::optional<OpenList> restore_list(Project project, std::string_view saved);

}  // namespace packproof::ui
