#include "ui/state/solve/opening.hpp"

#include "core/io/result_text.hpp"

namespace packproof::ui {

Edit edit_for(const Document& document, const Draft& draft, bool append) {
  const Job& job = document.job;
  Edit edit{draft.form, append ? draft.rows.size() : 0, append ? 0 : draft.rows.size()};
  const Form own = form_of(job, document.settings.value_or(Settings{}));
  // Without a width of its own the list joins the form's, whose unit it must not change.
  const bool joins =
      !has_container(job) && (draft.form.unit != Unit::kNone || (append && !draft.rows.empty()));
  edit.rows = rows_of(job, joins && job.unit != draft.form.unit);
  edit.form.choose(&job.problem->chosen());
  if (document.settings) {
    edit.form = own;
  } else if (has_container(job)) {
    edit.form.stock() = own.stock();
    for (const auto field : {&Form::width, &Form::depth, &Form::kerf, &Form::margin})
      edit.form.*field = own.*field;
  } else {
    const Unit unit = joins ? job.unit : Unit::kNone;
    if (job.kerf > 0) edit.form.kerf = length_text(job.kerf, unit);
    if (job.margin > 0) edit.form.margin = length_text(job.margin, unit);
  }
  if (!document.settings && !(append && !draft.rows.empty()))
    edit.form.lengthwise = document.has_lengths;
  if (!document.settings && job.guillotine) {
    edit.form.guillotine = true;
    edit.form.stages = job.stages;
  }
  if (!document.settings && &edit.form.row() != &draft.form.row()) edit.form.forget_method();
  if (!joins) edit.form.unit = job.unit;
  return edit;
}

}  // namespace packproof::ui
