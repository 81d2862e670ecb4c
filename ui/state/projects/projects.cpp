#include "ui/state/projects/projects.hpp"

#include "core/model/input_error.hpp"
#include "core/text/text.hpp"
#include "ui/state/solve/exports.hpp"

namespace packproof::ui {

void Projects::ask(ProjectAction action, const std::string& id, const std::string& name) {
  workspace_->host().manage_project(action, id, name);
}

std::vector<ListedProject> Projects::matching(std::string_view text, bool deleted) const {
  const std::string wanted = lower_case(trim(text));
  std::vector<ListedProject> found;
  for (const ListedProject& entry : list().entries) {
    if (entry.deleted == deleted &&
        (wanted.empty() ||
         lower_case(entry.name + '\n' + entry.labels).find(wanted) != std::string::npos))
      found.push_back(entry);
  }
  return found;
}

void Projects::open(const ListedProject& entry) {
  ask(ProjectAction::kOpen, entry.id);
}

void Projects::rename(const ListedProject& entry, std::string_view name) {
  if (is_open(entry)) {
    workspace_->rename(name);
  } else if (const std::string clean = clean_name(name); !clean.empty()) {
    ask(ProjectAction::kRename, entry.id, clean);
  }
}

void Projects::copy(const ListedProject& entry) {
  ask(ProjectAction::kCopy, entry.id, list().free_name(entry.name + " (copy)"));
}

void Projects::remove(const ListedProject& entry) {
  workspace_->close_project(entry.id);
  ask(ProjectAction::kRemove, entry.id);
  removed_.push_back(entry.id);
  workspace_->notify("Deleted " + in_quotes(entry.name) + '.', false, Notice::Offer::kUndoDelete);
}

void Projects::undo_remove() {
  if (removed_.empty()) return;
  ask(ProjectAction::kRestore, removed_.back());
  removed_.pop_back();
  workspace_->dismiss_notice();
}

void Projects::restore(const ListedProject& entry) {
  std::erase(removed_, entry.id);
  ask(ProjectAction::kRestore, entry.id);
  workspace_->dismiss_notice();
}

void Projects::erase(const ListedProject& entry) {
  std::erase(removed_, entry.id);
  ask(ProjectAction::kErase, entry.id);
  workspace_->dismiss_notice();
}

void Projects::export_one(const ListedProject& entry) {
  ask(ProjectAction::kExport, entry.id, file_name(entry.name, "json"));
}

void Projects::export_all() {
  ask(ProjectAction::kExportAll, "");
}

bool Projects::send_file(const std::string& name, std::string_view saved) {
  const auto restored = restore_list({}, saved);
  if (!restored || !restored->current) return false;
  send_export("json", name, *restored->current, workspace_->host());
  return true;
}

std::string Projects::status() const {
  const std::size_t count = list().count(false);
  return "Projects. " + (count == 0 ? "None is saved yet" : counted(count, "project")) + '.';
}

}  // namespace packproof::ui
