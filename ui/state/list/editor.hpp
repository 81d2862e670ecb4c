#pragma once

#include <cstddef>
#include <deque>
#include <memory>
#include <vector>

#include "core/model/result.hpp"
#include "ui/state/list/draft.hpp"

namespace packproof::ui {

/// Gives the draft a new form, and replaces `count` rows from `first` on by `rows`.
struct Edit {
  Form form;
  std::size_t first = 0;
  std::size_t count = 0;
  std::vector<Row> rows = {};
};

/// The draft with undo and redo.
///
/// A step keeps only the rows that it replaced, so editing one cell of 100,000 rows is cheap. It
/// also keeps the result of the time, so that undoing an edit brings the layout back.
class Editor {
 public:
  using SharedResult = std::shared_ptr<const Result>;

  Editor() = default;
  explicit Editor(Draft draft) : draft_(std::move(draft)) {}

  [[nodiscard]] const Draft& draft() const { return draft_; }

  /// Differs between any two states of any editors' drafts.
  [[nodiscard]] unsigned revision() const { return revision_; }

  /// Keystrokes in one field are one step: they give the same `typing_in`, which is otherwise 0.
  void apply(Edit edit, SharedResult result, unsigned typing_in = 0);

  /// Makes the next keystroke a step of its own.
  void end_typing() { typing_in_ = 0; }

  [[nodiscard]] bool can_undo() const { return !undos_.empty(); }
  [[nodiscard]] bool can_redo() const { return !redos_.empty(); }
  void forget_redo() { redos_.clear(); }

  /// These take the present result and return the one of the state that they go to.
  SharedResult undo(SharedResult result) { return travel(undos_, redos_, std::move(result)); }
  SharedResult redo(SharedResult result) { return travel(redos_, undos_, std::move(result)); }

 private:
  struct Step {
    Edit edit;
    SharedResult result;
  };

  /// Returns the edit that takes it back.
  Edit perform(Edit edit);
  SharedResult travel(std::deque<Step>& from, std::deque<Step>& to, SharedResult result);
  void forget_oldest();

  static unsigned next_revision();

  Draft draft_;
  unsigned revision_ = next_revision();
  std::deque<Step> undos_;
  std::deque<Step> redos_;
  unsigned typing_in_ = 0;
};

}  // namespace packproof::ui
