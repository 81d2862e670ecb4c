// How lists come into a Workspace: links, files, pasted text and saved work.

#include <utility>

#include "core/import/reader.hpp"
#include "core/io/link.hpp"
#include "core/io/text.hpp"
#include "core/model/input_error.hpp"
#include "ui/state/opening.hpp"
#include "ui/state/saved_work.hpp"
#include "ui/state/workspace.hpp"

namespace packproof::ui {

void Workspace::open(const Document& document, bool append) {
  Edit edit = edit_for(document, draft(), append);
  if (draft() == Draft{}) {
    editor_ = Editor({std::move(edit.form), std::move(edit.rows)});
  } else {
    editor_.apply(std::move(edit), current_result());
  }
  reinterpret();
  previous_.reset();
  ++openings_;
  const auto fault = current_ && document.plan ? current_->adopt(*document.plan) : std::nullopt;
  solve_if_unsolved();
  if (fault) notify("The saved layout is not valid, so it is packed afresh: " + *fault + '.', true);
  host_->work_changed(true);
}

void Workspace::refuse(const std::string& cause) {
  notify(sentence(cause) + (draft().rows.empty() ? "" : " Your items are unchanged."), true);
}

bool Workspace::open_link(std::string_view link) {
  try {
    open(read_link(link), false);
    return true;
  } catch (const InputError& error) {
    refuse(error.what());
    return false;
  }
}

bool Workspace::open_example(std::string_view link) {
  is_example_ = open_link(link);
  return is_example_;
}

void Workspace::open_generated(StripJob job) {
  open({std::move(job)}, false);
  is_example_ = true;
}

ReadOptions Workspace::read_options() const {
  return {.problem = draft().form.problem, .interactive = true};
}

bool Workspace::open_file(std::string_view bytes, const std::string& name,
                          std::string_view bins_file) {
  ReadOptions options = read_options();
  try {
    if (!bins_file.empty()) options.width = width_in_bins_file(bins_file);
  } catch (const InputError& error) {
    refuse("could not open " + in_quotes(bins_file_for(name)) + ": " + error.what());
    return false;
  }
  return take_in({std::string(bytes), name, std::move(options)});
}

bool Workspace::paste(std::string_view text) {
  ReadOptions options = read_options();
  options.pasted = true;
  options.rotate = !is_example_ && !draft().rows.empty() && draft().rows.back().may_rotate;
  return take_in({std::string(text), "", std::move(options)});
}

void Workspace::answer(std::optional<std::size_t> choice) {
  Question question = *std::exchange(question_, std::nullopt);
  if (!choice) return;
  question.incoming.options.set(question.answers[*choice].choice.option,
                                question.answers[*choice].choice.value);
  take_in(std::move(question.incoming));
}

bool Workspace::take_in(Incoming incoming) {
  const bool pasted = incoming.options.pasted;
  question_.reset();
  try {
    const Document document = read_document(incoming.bytes, incoming.options);
    const bool append = pasted && document.job.width == 0 && !is_example_ &&
                        document.job.problem == draft().form.problem;
    open(document, append);
    std::string text = (append   ? "Added "
                        : pasted ? "Pasted "
                                 : "Read ") +
                       counted(document.job.items.size(), "item") + '.';
    for (const std::string& note : document.notes) text += ' ' + sentence(note);
    if (!notice_ && (pasted || !document.notes.empty())) notify(std::move(text), false);
    return true;
  } catch (const Ambiguity& doubt) {
    question_ = question_about(std::move(incoming), doubt);
  } catch (const InputError& error) {
    refuse((pasted ? "could not paste: " : "could not open " + in_quotes(incoming.name) + ": ") +
           error.what());
  }
  return false;
}

std::string Workspace::saved_work() const {
  const auto result = current_result();
  return write_saved_work(draft(), result ? &result->plan() : nullptr);
}

bool Workspace::restore(std::string_view saved) {
  try {
    SavedWork work = read_saved_work(saved);
    editor_ = Editor(std::move(work.draft));
    reinterpret();
    if (current_ && work.plan) current_->adopt(*work.plan);
    ++openings_;
    return true;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace packproof::ui
