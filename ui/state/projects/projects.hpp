#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ui/state/solve/workspace.hpp"

namespace packproof::ui {

/// What the Projects screen does. The page carries it out, and then reports the new list.
class Projects {
 public:
  explicit Projects(Workspace& workspace) : workspace_(&workspace) {}

  [[nodiscard]] const ProjectList& list() const { return workspace_->project_list(); }

  /// Those whose name or labels hold the text, in any case.
  [[nodiscard]] std::vector<ListedProject> matching(std::string_view text, bool deleted) const;

  [[nodiscard]] bool is_open(const ListedProject& entry) const {
    return entry.id == workspace_->project().id;
  }

  void open(const ListedProject& entry);

  /// An empty name changes nothing.
  void rename(const ListedProject& entry, std::string_view name);
  void copy(const ListedProject& entry);

  /// It can be restored until it is erased, or the page does that after kDaysUntilErased.
  void remove(const ListedProject& entry);
  void undo_remove();
  void restore(const ListedProject& entry);
  void erase(const ListedProject& entry);

  void export_one(const ListedProject& entry);
  void export_all();

  /// Answers export_one with a project file. Returns false if the work cannot be written as one,
  /// because it has a mistake or cannot be read.
  bool send_file(const std::string& name, std::string_view saved);

  [[nodiscard]] std::string status() const;

  /// As in web/src/projects/store.js.
  static constexpr int kDaysUntilErased = 30;

  bool showing_deleted = false;

 private:
  void ask(ProjectAction action, const std::string& id, const std::string& name = {});

  Workspace* workspace_;
  std::vector<std::string> removed_;
};

}  // namespace packproof::ui
