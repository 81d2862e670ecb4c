#include "ui/state/list/saved_work.hpp"

#include <array>
#include <tuple>
#include <utility>

#include "core/io/binary.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof::ui {
namespace {

// Version 2 adds the problem, the unit and the depths to version 1.
constexpr std::array kFields = {&Form::width, &Form::kerf, &Form::margin,  &Form::time,
                                &Form::seed,  &Form::work, &Form::workers, &Form::method};
constexpr std::array kCells = {&Row::label, &Row::width, &Row::height, &Row::quantity};

}  // namespace

std::string write_saved_work(const Draft& draft, const Plan* plan) {
  ByteWriter out;
  for (const auto field : kFields) out.text(draft.form.*field);
  write_pairs(out, draft.form.parameters);
  write_kind(out, *draft.form.problem, draft.form.unit);
  out.text(draft.form.depth);
  out.number(draft.rows.size());
  for (const Row& row : draft.rows) {
    for (const auto cell : kCells) out.text(row.*cell);
    out.number(row.may_rotate ? 1 : 0);
    out.text(row.depth);
  }
  out.number(plan != nullptr ? 1 : 0);
  if (plan != nullptr) write_plan(out, *draft.form.problem, *plan);
  return "2." + seal(out.bytes());
}

SavedWork read_saved_work(std::string_view text) {
  const std::string_view version = take_until(text, '.');
  if (version != "1" && version != "2") throw InputError("it is in a format of another release");
  const std::string bytes = unseal(text);
  ByteReader in(bytes);
  SavedWork work;
  for (const auto field : kFields) work.draft.form.*field = in.text();
  work.draft.form.parameters = read_pairs(in);
  if (version != "1") {
    std::tie(work.draft.form.problem, work.draft.form.unit) = read_kind(in);
    work.draft.form.depth = in.text();
  }
  for (std::size_t left = in.count(); left > 0; --left) {
    Row row;
    for (const auto cell : kCells) row.*cell = in.text();
    row.may_rotate = in.flag();
    if (version != "1") row.depth = in.text();
    work.draft.rows.push_back(std::move(row));
  }
  if (in.flag()) {
    const auto meaning = interpret(work.draft);
    if (const auto* parsed = std::get_if<ParsedDraft>(&meaning))
      work.plan = read_plan(in, parsed->job);
  }
  return work;
}

}  // namespace packproof::ui
