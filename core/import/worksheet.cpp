#include "core/import/worksheet.hpp"

#include <algorithm>
#include <utility>

#include "core/io/encoding.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

/// As a cell of a text file would be, and with blanks for control characters.
std::string tidied(std::string text) {
  if (!is_utf8(text)) refuse_damaged("it has text that is not UTF-8");
  const auto control = [](unsigned char byte) {
    return byte < ' ' && byte != '\t' && byte != '\n' && byte != '\r';
  };
  std::replace_if(text.begin(), text.end(), control, ' ');
  return std::string(trim(plain_text(text)));
}

void set_cell(GridRow& row, std::size_t column, const Cell& cell) {
  row.cells.resize(std::max(row.cells.size(), column + 1));
  row.facts.resize(std::max(row.facts.size(), column + 1));
  row.cells[column] = cell.text;
  row.facts[column] = cell.facts;
}

}  // namespace

Cell date_cell() {
  return {"a date", {CellKind::kDate}};
}

Cell unsaved_cell() {
  return {"a formula without a saved value", {CellKind::kUnsaved}};
}

void refuse_damaged(const std::string& cause) {
  throw InputError("the workbook is damaged: " + cause);
}

void WorkbookBuilder::begin_worksheet(std::string_view name) {
  worksheets_.push_back({tidied(std::string(name))});
}

void WorkbookBuilder::put(std::size_t column, Cell cell, std::size_t count) {
  if (column >= kMostColumns || cell.text.empty()) return;
  count = std::min(count, kMostColumns - column);
  spend(0, cell.text.size(), count);
  if (!cell.facts.is_number()) cell.text = tidied(std::move(cell.text));
  if (cell.text.empty()) return;
  for (; count > 0; --count) set_cell(row_, column++, cell);
}

void WorkbookBuilder::end_row(std::size_t line, bool hidden, std::size_t count) {
  if (row_.cells.empty()) return;
  std::size_t bytes = 0;
  for (const std::string& cell : row_.cells) bytes += cell.size();
  spend(row_.cells.size(), 0, count);
  spend(0, bytes, count - 1);
  if (count > kMostRows - rows_) refuse_large_table();
  rows_ += count;
  Grid& rows = worksheets_.back().rows;
  row_.hidden = hidden;
  for (std::size_t copy = 0; copy < count; ++copy) {
    row_.line = line + copy;
    row_.after_gap = row_.line > (rows.empty() ? 0 : rows.back().line) + 1;
    rows.push_back(row_);
  }
  row_.cells.clear();
  row_.facts.clear();
}

void WorkbookBuilder::hide_columns(std::size_t first, std::size_t count) {
  for (; first < kMostColumns && count > 0; --count) worksheets_.back().hidden_columns.set(first++);
}

void WorkbookBuilder::merge(const CellRange& range) {
  if (range.column >= kMostColumns) return;
  if (merges_.size() == kMostRows) refuse_large_table();
  spend(1, 0);
  merges_.push_back(range);
}

void WorkbookBuilder::end_worksheet() {
  for (const CellRange& range : std::exchange(merges_, {})) spread(range);
  Grid& rows = worksheets_.back().rows;
  for (GridRow& row : rows) {
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
  }
  std::erase_if(rows, [](const GridRow& row) { return row.cells.empty(); });
  if (std::none_of(rows.begin(), rows.end(), may_hold_number)) worksheets_.pop_back();
}

std::vector<Worksheet> WorkbookBuilder::finish() {
  if (worksheets_.empty()) throw InputError("no visible sheet of the workbook holds a number");
  return std::move(worksheets_);
}

void WorkbookBuilder::spend(std::size_t cells, std::size_t bytes, std::size_t times) {
  if (times == 0) return;
  if (cells > (kMostCells - cells_) / times) refuse_large_table();
  if (bytes > (kMaxTextBytes - bytes_) / times)
    throw InputError("the workbook holds more than the limit of 64 MB of text");
  cells_ += cells * times;
  bytes_ += bytes * times;
}

/// What the other cells of the range held is not shown in the spreadsheet, so it is dropped.
void WorkbookBuilder::spread(const CellRange& range) {
  Grid& rows = worksheets_.back().rows;
  const std::size_t end = range.column + std::min(range.columns, kMostColumns - range.column);
  Cell below;
  Cell beside;
  auto row = std::partition_point(rows.begin(), rows.end(),
                                  [&](const GridRow& one) { return one.line < range.line; });
  for (; row != rows.end() && row->line - range.line < range.lines; ++row) {
    spend(end - std::min(range.column, row->cells.size()), below.text.size());
    if (row->line > range.line) {
      set_cell(*row, range.column, below);
    } else if (!row->cell(range.column).empty()) {
      below = {row->cells[range.column], row->fact(range.column)};
      below.facts.merge = Merge::kFromAbove;
      beside.facts.merge = Merge::kFromLeft;
    }
    for (std::size_t column = range.column + 1; column < end; ++column)
      set_cell(*row, column, beside);
  }
}

std::string text_of(const Grid& rows) {
  std::string text;
  std::size_t line = 1;
  for (const GridRow& row : rows) {
    text.append(row.line - std::exchange(line, row.line), '\n');
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
      if (column > 0) text += '\t';
      if (!row.has_own(column)) continue;
      const std::string& cell = row.cells[column];
      for (const char letter : cell) text += letter == '\n' || letter == '\t' ? ' ' : letter;
      const std::size_t mark = cell.find_last_of(".eE");
      if (row.fact(column).is_number() && mark != std::string::npos && cell[mark] == '.')
        text += "e0";
    }
  }
  return text;
}

}  // namespace packproof
