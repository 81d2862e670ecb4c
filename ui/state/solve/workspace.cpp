#include "ui/state/solve/workspace.hpp"

#include <utility>

#include "core/io/link.hpp"
#include "core/io/result_text.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"
#include "ui/state/solve/exports.hpp"

namespace packproof::ui {
namespace {

/// Browsers refuse an address of about twice this.
constexpr std::size_t kLongestLink = 1'000'000;

bool changes_only_time(const Edit& edit, Form form) {
  form.time = edit.form.time;
  return edit.count == 0 && edit.rows.empty() && edit.form == form;
}

/// `auto` may start from any layout. Another method is chosen to see what it does itself, so its
/// layout goes with every edit but that of a label.
bool may_keep_layout(const Edit& edit, const Draft& draft) {
  if (edit.form.method == Settings{}.method && draft.form.method == edit.form.method) return true;
  if (edit.form != draft.form || edit.count != 1 || edit.rows.size() != 1) return false;
  Row relabelled = draft.rows[edit.first];
  relabelled.label = edit.rows.front().label;
  return relabelled == edit.rows.front();
}

}  // namespace

void Workspace::edit(Edit edit, unsigned typing_in) {
  const bool only_time = changes_only_time(edit, draft().form);
  const bool keeps = may_keep_layout(edit, draft());
  list_.editor.apply(std::move(edit), list_.result(), typing_in);
  later_.clear();
  if (only_time && list_.current) {
    const auto meaning = interpret(draft());
    if (const auto* parsed = std::get_if<ParsedDraft>(&meaning)) {
      list_.current->set_time_limit(parsed->settings.seconds);
      // Giving an example more time does not make it the user's own.
      host_->work_changed(project().origin == Origin::kOwn);
      return;
    }
  }
  make_own();
  const Solution* last = keeps ? shown() : nullptr;
  after_edit(last != nullptr ? last->result() : nullptr, false);
}

void Workspace::undo() {
  if (!list_.editor.can_undo()) return travel(true);
  const auto result = list_.editor.undo(list_.result());
  after_edit(result, result && result->optimal());
}

void Workspace::redo() {
  if (!list_.editor.can_redo()) return travel(false);
  const auto result = list_.editor.redo(list_.result());
  after_edit(result, result && result->optimal());
}

void Workspace::after_edit(const Editor::SharedResult& candidate, bool was_proven) {
  const bool was_proving = list_.wants_proof;
  reinterpret();
  Solution* now = list_.current.get();
  const Solution* before = list_.previous.get();
  if (now != nullptr && candidate && !now->adopt(candidate->plan())) {
    const bool same = before != nullptr &&
                      before->scaling().instance() == now->scaling().instance() &&
                      before->settings().method == now->settings().method;
    if (same) now->learn(before->findings(), 0);
    list_.wants_proof = was_proven || (same && was_proving);
    solve_or_prove();
  }
  host_->work_changed(project().origin == Origin::kOwn);
}

void Workspace::reinterpret() {
  search_.reset();
  if (notice_ && !notice_->outlasts_edits) notice_.reset();
  list_.reinterpret();
}

void Workspace::share() {
  if (!list_.current) {
    notify("There is nothing to share yet. " + (list_.mistake ? list_.mistake->message : ""), true);
    return;
  }
  const auto result = list_.result();
  const std::string link = write_link(list_.current->job(), list_.current->settings(),
                                      result ? &result->plan() : nullptr);
  if (link.size() > kLongestLink) {
    notify("This layout is too large for a link: it would take " +
               counted(link.size(), "character") + ". Send it as a project file instead.",
           true, Notice::Offer::kProjectFile);
    return;
  }
  host_->share(link);
}

bool Workspace::can_export(std::string_view name) const {
  return list_.current && (name == "json" || list_.current->result());
}

void Workspace::export_as(std::string_view name) {
  try {
    if (can_export(name)) send_export(name, project().name, *list_.current, *host_);
  } catch (const InputError& error) {
    notify(sentence(std::string("could not export: ") + error.what()), true);
  }
}

void Workspace::notify(std::string text, bool error, Notice::Offer offer) {
  notice_ = {std::move(text), error, host_->now(), offer};
}

void Workspace::warn(std::string text) {
  notify(std::move(text), true);
  notice_->outlasts_edits = true;
}

std::string Workspace::lower_layout_text() const {
  const Result& lower = *lower_layout();
  return "A better layout has turned up. " + result_value_text(lower) + '.';
}

std::string Workspace::status() const {
  std::string text = notice_ ? notice_->text + ' ' : "";
  if (question_)
    text += "How should this be read? " +
            (question_->text.empty() ? question_->totals + '.' : question_->text) + ' ';
  if (list_.mistake) return text + list_.mistake->message;
  if (search_.running()) text += "Solving. ";
  if (search_.phase() == Search::Phase::kPaused) text += "Stopped. ";
  if (!list_.result())
    return text + (search_.running() ? "No layout yet." : "Not solved yet. Press Solve.");
  text += result_sentence(*list_.result());
  if (lower_layout()) text += ' ' + lower_layout_text();
  return text + (search_.phase() == Search::Phase::kProving ? " Looking for a proof." : "");
}

std::string Workspace::result_json() const {
  const Solution* solution = shown();
  if (solution == nullptr || !solution->result()) return {};
  return packproof::result_json(solution->scaling(), *solution->result(), solution->findings(),
                                solution->settings(), search_.effort());
}

}  // namespace packproof::ui
