#include "ui/state/list/saved_work.hpp"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>
#include <vector>

#include "core/io/binary.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof::ui {
namespace {

// Version 2 adds the problem, the unit and the depths to version 1. Version 3 adds stock and
// cuts, and is written only for work that has some.
constexpr std::array kFields = {&Form::width, &Form::kerf, &Form::margin,  &Form::time,
                                &Form::seed,  &Form::work, &Form::workers, &Form::method};
constexpr std::array kCells = {&Row::label, &Row::width, &Row::height, &Row::quantity};
constexpr std::array kStockCells = {&StockRow::width, &StockRow::height, &StockRow::count,
                                    &StockRow::price, &StockRow::material};

bool has_cutting(const Form& form) {
  return form.problem->cutting.has_sheets() || form.guillotine || !form.sheets.empty() ||
         !form.bars.empty();
}

void write_cutting(ByteWriter& out, const Form& form) {
  out.number(form.guillotine ? 1 + form.stages : 0);
  for (const std::vector<StockRow>* rows : {&form.sheets, &form.bars}) {
    out.number(rows->size());
    for (const StockRow& row : *rows) {
      for (const auto cell : kStockCells) out.text(row.*cell);
    }
  }
}

void read_cutting(ByteReader& in, Form& form) {
  const auto cuts = static_cast<int>(in.number_up_to(1 + kMaxStages));
  form.guillotine = cuts > 0;
  form.stages = std::max(0, cuts - 1);
  for (std::vector<StockRow>* rows : {&form.sheets, &form.bars}) {
    rows->resize(in.count());
    for (StockRow& row : *rows) {
      for (const auto cell : kStockCells) row.*cell = in.text();
    }
  }
}

}  // namespace

std::string write_saved_work(const Draft& draft, const Plan* plan) {
  ByteWriter out;
  for (const auto field : kFields) out.text(draft.form.*field);
  write_pairs(out, draft.form.parameters);
  write_kind(out, *draft.form.problem, draft.form.unit);
  out.text(draft.form.depth);
  if (has_cutting(draft.form)) write_cutting(out, draft.form);
  out.number(draft.rows.size());
  for (const Row& row : draft.rows) {
    for (const auto cell : kCells) out.text(row.*cell);
    out.number(row.may_rotate ? 1 : 0);
    out.text(row.depth);
  }
  out.number(plan != nullptr ? 1 : 0);
  if (plan != nullptr) write_plan(out, draft.form.row(), *plan);
  return (has_cutting(draft.form) ? "3." : "2.") + seal(out.bytes());
}

SavedWork read_saved_work(std::string_view text) {
  const std::string_view version = take_until(text, '.');
  if (version != "1" && version != "2" && version != "3")
    throw InputError("it is in a format of another release");
  const std::string bytes = unseal(text);
  ByteReader in(bytes);
  SavedWork work;
  for (const auto field : kFields) work.draft.form.*field = in.text();
  work.draft.form.parameters = read_pairs(in);
  if (version != "1") {
    std::tie(work.draft.form.problem, work.draft.form.unit) = read_kind(in);
    work.draft.form.depth = in.text();
  }
  if (version == "3") read_cutting(in, work.draft.form);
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
