#include "ui/state/workspace.hpp"

#include <exception>
#include <utility>

#include "core/io/binary.hpp"
#include "core/io/link.hpp"
#include "core/io/result_text.hpp"
#include "core/io/text.hpp"
#include "core/model/input_error.hpp"
#include "ui/state/exports.hpp"

namespace packproof::ui {
namespace {

using Phase = Search::Phase;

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

const Solution* Workspace::shown() const {
  return previous_ && !(current_ && current_->result()) ? previous_.get() : current_.get();
}

Editor::SharedResult Workspace::current_result() const {
  return current_ ? current_->result() : nullptr;
}

void Workspace::edit(Edit edit, unsigned typing_in) {
  const bool only_time = changes_only_time(edit, draft().form);
  const bool keeps = may_keep_layout(edit, draft());
  editor_.apply(std::move(edit), current_result(), typing_in);
  if (only_time && current_) {
    const auto meaning = interpret(draft());
    if (const auto* task = std::get_if<Task>(&meaning)) {
      current_->set_time_limit(task->settings.seconds);
      host_->work_changed(true);
      return;
    }
  }
  const Solution* last = keeps ? shown() : nullptr;
  const Editor::SharedResult before = last != nullptr ? last->result() : nullptr;
  after_edit(before);
}

void Workspace::undo() {
  if (editor_.can_undo()) after_edit(editor_.undo(current_result()));
}

void Workspace::redo() {
  if (editor_.can_redo()) after_edit(editor_.redo(current_result()));
}

void Workspace::after_edit(const Editor::SharedResult& candidate) {
  reinterpret();
  const bool kept = current_ && candidate && !current_->adopt(candidate->plan());
  if (kept && previous_ && previous_->scaling().instance() == current_->scaling().instance() &&
      previous_->settings().method == current_->settings().method) {
    current_->learn(previous_->findings(), 0);
  }
  host_->work_changed(true);
}

void Workspace::reinterpret() {
  search_.reset();
  if (current_result()) previous_ = std::move(current_);
  current_.reset();
  mistake_.reset();
  notice_.reset();
  is_example_ = false;
  auto meaning = interpret(draft());
  if (auto* task = std::get_if<Task>(&meaning)) {
    current_ = std::make_unique<Solution>(std::move(*task));
  } else {
    mistake_ = std::get<Mistake>(std::move(meaning));
  }
}

bool Workspace::can_solve() const {
  return current_ && !search_.running() && search_.phase() != Phase::kEnded && !current_->settled();
}

void Workspace::solve() {
  if (!can_solve()) return;
  notice_.reset();
  search_.run(*current_);
}

void Workspace::solve_if_unsolved() {
  if (!current_result()) solve();
}

void Workspace::stop() {
  if (search_.running()) search_.halt(Phase::kPaused);
}

void Workspace::restart() {
  // An edit that changes nothing, so that undo brings the layout back.
  editor_.apply({draft().form}, current_result());
  reinterpret();
  solve();
}

void Workspace::on_layout(std::string_view bytes) {
  if (!search_.running()) return;
  try {
    ByteReader in(bytes);
    const Layout layout = read_layout(in, current_->scaling().instance());
    if (!current_->improve(layout, search_.reported_seconds())) return;
  } catch (const std::exception& error) {
    on_search_failure(error.what());
    return;
  }
  previous_.reset();
  after_report();
  host_->work_changed(false);
}

void Workspace::on_findings(std::string_view bytes) {
  if (!search_.running()) return;
  try {
    ByteReader in(bytes);
    current_->learn(read_findings(in, current_->scaling().instance()), search_.reported_seconds());
  } catch (const std::exception& error) {
    on_search_failure(error.what());
    return;
  }
  after_report();
}

void Workspace::after_report() {
  if (current_->settled()) search_.halt(Phase::kEnded);
}

void Workspace::on_search_end(bool can_go_on) {
  if (search_.running()) search_.halt(can_go_on ? Phase::kPaused : Phase::kEnded);
}

void Workspace::on_search_failure(const std::string& cause) {
  search_.halt(Phase::kIdle);
  notify("The solver stopped unexpectedly (" + cause +
             "). Your items and the best layout are kept. Press Solve to try again.",
         true);
}

void Workspace::share() {
  if (!current_) {
    notify("There is nothing to share yet. " + (mistake_ ? mistake_->message : ""), true);
    return;
  }
  const auto result = current_result();
  const std::string link =
      write_link(current_->job(), current_->settings(), result ? &result->plan() : nullptr);
  if (link.size() > kLongestLink) {
    notify("This layout is too large for a link: it would take " +
               counted(link.size(), "character") + ". Send it as a project file instead.",
           true);
    notice_->offers_project = true;
    return;
  }
  host_->share(link);
}

bool Workspace::can_export(std::string_view name) const {
  return current_ && (name == "json" || current_->result());
}

void Workspace::export_as(std::string_view name) {
  try {
    if (can_export(name)) send_export(name, *current_, *host_);
  } catch (const InputError& error) {
    notify(sentence(std::string("could not export: ") + error.what()), true);
  }
}

void Workspace::notify(std::string text, bool error) {
  notice_ = {std::move(text), error, host_->now()};
}

std::string Workspace::status() const {
  std::string text = notice_ ? notice_->text + ' ' : "";
  if (question_) text += "How should this be read? " + question_->text + ' ';
  if (mistake_) return text + mistake_->message;
  if (search_.running()) text += "Solving. ";
  if (search_.phase() == Phase::kPaused) text += "Stopped. ";
  if (const auto result = current_result()) return text + result_sentence(*result);
  return text + (search_.running() ? "No layout yet." : "Not solved yet. Press Solve.");
}

std::string Workspace::result_json() const {
  const Solution* solution = shown();
  if (solution == nullptr || !solution->result()) return {};
  return packproof::result_json(solution->scaling(), *solution->result(), solution->findings(),
                                solution->settings(), search_.effort());
}

}  // namespace packproof::ui
