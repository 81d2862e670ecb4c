// Which list a Workspace has open, and under which name it is saved.

#include <utility>

#include "ui/state/solve/workspace.hpp"

namespace packproof::ui {
namespace {

/// How many lists undo can go back through. Each may hold a million pieces.
constexpr std::size_t kMostEarlierLists = 5;

}  // namespace

OpenList Workspace::blank_list(Draft draft) const {
  return {{host_->new_project_id(), std::string(kUntitled)}, std::move(draft)};
}

OpenList Workspace::exchange_list(OpenList next) {
  host_->leave_work();
  search_.reset();
  notice_.reset();
  OpenList left = std::exchange(list_, std::move(next));
  left.editor.end_typing();
  host_->work_opened();
  return left;
}

void Workspace::enter(OpenList next) {
  std::erase_if(earlier_, [&](const OpenList& list) { return list.project.id == next.project.id; });
  later_.clear();
  OpenList left = exchange_list(std::move(next));
  ++openings_;
  if (left.project.origin != Origin::kOwn && left.editor.draft().rows.empty()) return;
  left.editor.forget_redo();
  earlier_.push_back(std::move(left));
  if (earlier_.size() > kMostEarlierLists) earlier_.erase(earlier_.begin());
}

void Workspace::travel(bool back) {
  std::vector<OpenList>& from = back ? earlier_ : later_;
  if (from.empty()) return;
  (back ? later_ : earlier_).push_back(exchange_list(std::move(from.back())));
  from.pop_back();
  ++openings_;
  take_listed_name();
  solve_or_prove();
}

void Workspace::show_projects(ProjectList list) {
  project_list_ = std::move(list);
  take_listed_name();
}

void Workspace::take_listed_name() {
  if (const ListedProject* listed = project_list_.find(project().id))
    list_.project.name = listed->name;
}

void Workspace::new_project() {
  Draft blank;
  blank.form.begin(draft().form.problem);
  enter(blank_list(std::move(blank)));
}

bool Workspace::open_project(Project project, std::string_view saved) {
  if (project.id == list_.project.id) {
    ++openings_;
    return true;
  }
  auto restored = restore_list(std::move(project), saved);
  if (restored) enter(std::move(*restored));
  return restored.has_value();
}

bool Workspace::follow_project(std::string_view saved) {
  auto restored = restore_list(project(), saved);
  if (!restored) return false;
  if (restored->editor.draft() == draft()) {
    // Only the layout is new. What this tab has proven still holds.
    const auto theirs = restored->result();
    if (theirs && (!list_.result() || theirs->value() < list_.result()->value()))
      list_.adopt_lower(theirs->plan(), search_.reported_seconds());
    if (list_.current) after_report();
    return true;
  }
  // The undo history goes: its steps are for rows that may be gone.
  search_.reset();
  if (!restored->result())
    restored->previous = std::move(list_.result() ? list_.current : list_.previous);
  list_ = std::move(*restored);
  ++outside_changes_;
  return true;
}

void Workspace::reassign_project(const std::string& id, const Project& project) {
  if (list_.project.id == id) list_.project = project;
  for (std::vector<OpenList>* lists : {&earlier_, &later_}) {
    for (OpenList& list : *lists) {
      if (list.project.id == id) list.project = project;
    }
  }
}

void Workspace::close_project(const std::string& id) {
  for (std::vector<OpenList>* lists : {&earlier_, &later_})
    std::erase_if(*lists, [&](const OpenList& list) { return list.project.id == id; });
  if (project().id != id) return;
  exchange_list(blank_list({}));
  ++outside_changes_;
}

void Workspace::make_own() {
  if (std::exchange(list_.project.origin, Origin::kOwn) != Origin::kOwn)
    list_.project.name = project_list_.free_name(project().name);
}

void Workspace::keep() {
  make_own();
  host_->work_changed(true);
}

void Workspace::rename(std::string_view name) {
  const std::string clean = clean_name(name);
  if (clean.empty()) return;
  if (project().origin != Origin::kOwn) keep();
  list_.project.name = clean;
  host_->manage_project(ProjectAction::kRename, project().id, clean);
}

}  // namespace packproof::ui
