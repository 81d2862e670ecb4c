// How lists come into a Workspace: links, examples, files and pasted text.

#include <utility>

#include "core/import/columns.hpp"
#include "core/import/reader.hpp"
#include "core/io/link.hpp"
#include "core/model/input_error.hpp"
#include "core/model/materials.hpp"
#include "core/text/text.hpp"
#include "ui/state/page/memory.hpp"
#include "ui/state/saw/rack.hpp"
#include "ui/state/solve/opening.hpp"
#include "ui/state/solve/workspace.hpp"

namespace packproof::ui {

void Workspace::open(const Document& document, const std::string& name, Origin origin) {
  Edit edit = edit_for(document, draft(), false);
  if (edit.form.row().cutting.from_stock && edit.form.stock().empty() &&
      !take_rack(*host_, edit.form))
    edit.form.stock().emplace_back();
  enter({{host_->new_project_id(), name}, {std::move(edit.form), std::move(edit.rows)}});
  if (origin == Origin::kOwn) keep();
  list_.project.origin = origin;
  adopt_plan(document);
}

void Workspace::extend(const Document& document, const std::string& name) {
  list_.editor.apply(edit_for(document, draft(), true), list_.result());
  later_.clear();
  reinterpret();
  list_.previous.reset();
  keep();
  if (!name.empty() && project().name.starts_with(kUntitled)) rename(project_list_.free_name(name));
  ++openings_;
  adopt_plan(document);
}

void Workspace::adopt_plan(const Document& document) {
  const auto fault =
      list_.current && document.plan ? list_.current->adopt(*document.plan) : std::nullopt;
  list_.wants_proof = list_.result() != nullptr;
  solve_or_prove();
  if (fault) notify("The saved layout is not valid, so it is packed afresh: " + *fault + '.', true);
}

std::string Workspace::where_work_stays() const {
  return saved() ? in_quotes(project().name) + " stays under Projects." : "";
}

void Workspace::refuse(const std::string& cause) {
  notify(sentence(cause) + (draft().rows.empty() ? "" : " Your items are unchanged."), true);
}

bool Workspace::open_link_as(std::string_view link, const std::string& name, Origin origin) {
  try {
    open(read_link(link), name, origin);
    return true;
  } catch (const InputError& error) {
    refuse(error.what());
    return false;
  }
}

bool Workspace::open_link(std::string_view link) {
  return open_link_as(link, "Shared list", Origin::kLink);
}

bool Workspace::open_example(std::string_view link, const std::string& title) {
  std::string stays = where_work_stays();
  if (!open_link_as(link, title, Origin::kExample)) return false;
  if (!stays.empty()) notify(std::move(stays), false);
  return true;
}

void Workspace::open_generated(Job job) {
  std::string stays = where_work_stays();
  open({std::move(job)}, "Generated list", Origin::kExample);
  if (!stays.empty()) notify(std::move(stays), false);
}

ReadOptions Workspace::read_options() const {
  return {.problem = draft().form.problem,
          .interactive = true,
          .remembered = recall(*host_, "columns")};
}

bool Workspace::open_file(std::string_view bytes, const std::string& name,
                          std::string_view bins_file) {
  ReadOptions options = read_options();
  try {
    if (!bins_file.empty()) take_bins_file(bins_file, options);
  } catch (const InputError& error) {
    refuse("could not open " + in_quotes(bins_file_for(name)) + ": " + error.what());
    return false;
  }
  return take_in(
      {std::string(bytes), name, std::move(options), std::exchange(checks_next_file_, false)});
}

void Workspace::pick_file(bool checked) {
  checks_next_file_ = checked;
  host_->pick_file();
}

bool Workspace::paste(std::string_view text) {
  ReadOptions options = read_options();
  options.pasted = true;
  options.rotate = project().origin != Origin::kExample && !draft().rows.empty() &&
                   draft().rows.back().may_rotate;
  return take_in({std::string(text), "", std::move(options)});
}

void Workspace::answer(std::optional<std::size_t> choice) {
  Question question = *std::exchange(question_, std::nullopt);
  if (!choice) return;
  question.incoming.options.set(question.answers[*choice].choice.option,
                                question.answers[*choice].choice.value);
  take_in(std::move(question.incoming));
}

void Workspace::accept() {
  if (!question_->can_accept) return;
  const ReadOptions& options = question_->incoming.options;
  if (!options.columns.empty() && !question_->table.headings.empty())
    remember(*host_, "columns", key_of(question_->table.headings, *options.problem),
             options.columns);
  take_in(std::move(question_->incoming), true);
}

Document Workspace::read_incoming(Incoming& incoming, TableReport& table) const {
  ReadOptions options = incoming.options;
  options.report = &table;
  Document document = read_document(incoming.bytes, options);
  // Lengths and several materials make a cut list, which an example's strip has no bearing on.
  if (project().origin == Origin::kExample && options.problem == &default_problem() &&
      !options.problem_given && document.has_lengths && !has_container(document.job) &&
      named_materials(document.job).several()) {
    options.problem = incoming.options.problem = stock_problem_like(*options.problem);
    options.guillotine = incoming.options.guillotine = true;
    document = read_document(incoming.bytes, options);
  }
  if (options.columns.empty() &&
      options.remembered.contains(key_of(table.headings, *options.problem)))
    document.notes.emplace_back("the columns have the roles that you gave them before");
  return document;
}

void Workspace::take_document(const Incoming& incoming, const Document& document) {
  const bool pasted = incoming.options.pasted;
  const std::string name = pasted ? "Pasted list" : name_from_file(incoming.name);
  const bool adds = pasted && !has_container(document.job) &&
                    project().origin != Origin::kExample &&
                    &document.job.problem->chosen() == draft().form.problem;
  const bool fills = project().origin == Origin::kOwn && draft().rows.empty();
  std::string remarks;
  for (const std::string& note : document.notes) remarks += ' ' + sentence(note);
  if (adds || fills) {
    extend(document, pasted ? "" : name);
  } else {
    if (const std::string stays = where_work_stays(); !stays.empty()) remarks += ' ' + stays;
    open(document, name, Origin::kOwn);
  }
  const char* verb = pasted ? "Pasted " : "Read ";
  if (!notice_ && (pasted || !remarks.empty()))
    notify((adds ? "Added " : verb) + counted(document.job.items.size(), "item") + '.' + remarks,
           false);
}

bool Workspace::take_in(Incoming incoming, bool accepted) {
  question_.reset();
  TableReport table;
  try {
    const Document document = read_incoming(incoming, table);
    if (accepted ||
        (!incoming.checked && document.warnings.empty() && first_bad_row(table).empty())) {
      take_document(incoming, document);
      return true;
    }
    question_ = question_about(std::move(incoming), std::move(table), document);
  } catch (const Ambiguity& doubt) {
    question_ = question_about(std::move(incoming), std::move(table), doubt);
  } catch (const InputError& error) {
    // Text with neither columns nor one good line is no list, and there is nothing to mend.
    const std::string bad = first_bad_row(table);
    if (!table.rows.empty() && (incoming.checked || !table.columns.empty())) {
      question_ = question_about(std::move(incoming), std::move(table), error);
    } else {
      refuse((incoming.options.pasted ? "could not paste: "
                                      : "could not open " + in_quotes(incoming.name) + ": ") +
             (bad.empty() ? error.what() : bad));
    }
  }
  if (question_) notice_.reset();
  return false;
}

}  // namespace packproof::ui
