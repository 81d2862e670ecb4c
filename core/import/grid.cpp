#include "core/import/grid.hpp"

#include <algorithm>
#include <utility>

#include "core/import/source.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

class Splitter {
 public:
  Splitter(std::string_view text, char delimiter) : rest_(text), ends_{delimiter, '\n'} {
    if (delimiter == ' ') ends_ += '\t';
  }

  Grid split(std::size_t most_rows) {
    Grid grid;
    bool gap = false;
    std::size_t cells = 0;
    while (!rest_.empty() && grid.size() < most_rows) {
      GridRow row = take_row();
      row.after_gap = std::exchange(gap, row.cells.empty());
      cells += row.cells.size();
      if (cells > kMostCells || grid.size() > kMostRows) refuse_large_table();
      if (!row.cells.empty()) grid.push_back(std::move(row));
    }
    return grid;
  }

 private:
  GridRow take_row() {
    GridRow row{line_, {}};
    const bool comment = rest_.starts_with("```") || rest_.starts_with("# ");
    for (bool more = true; more;) {
      std::string cell = take_cell(comment);
      if (!comment && row.cells.size() < kMostColumns && (ends_[0] != ' ' || !cell.empty()))
        row.cells.push_back(std::move(cell));
      more = !rest_.empty() && rest_[0] != '\n';
      rest_.remove_prefix(rest_.empty() ? 0 : 1);
    }
    ++line_;
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
    return row;
  }

  std::string take_cell(bool plain) {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    std::string cell;
    if (!plain && take_prefix(rest_, "\"")) cell = take_quoted();
    const std::string_view tail = rest_.substr(0, rest_.find_first_of(ends_));
    rest_.remove_prefix(tail.size());
    return std::string(trim(cell.append(tail)));
  }

  std::string take_quoted() {
    std::string cell;
    while (true) {
      const std::size_t end = rest_.find('"');
      if (end == std::string_view::npos)
        throw InputError(
            "line " + std::to_string(line_) +
            ": a quotation mark opens a cell, but none closes it; the file may be cut short");
      cell += rest_.substr(0, end);
      rest_.remove_prefix(end + 1);
      if (!take_prefix(rest_, "\"")) break;
      cell += '"';
    }
    line_ += static_cast<std::size_t>(std::count(cell.begin(), cell.end(), '\n'));
    return cell;
  }

  std::string_view rest_;
  std::string ends_;
  std::size_t line_ = 1;
};

}  // namespace

void refuse_large_table() {
  throw InputError("the table is larger than the limit of 20,000,000 cells in 2,000,000 rows");
}

bool may_hold_number(const GridRow& row) {
  return std::any_of(row.cells.begin(), row.cells.end(), has_digit) ||
         std::any_of(row.facts.begin(), row.facts.end(),
                     [](CellFacts facts) { return facts.is_unusable(); });
}

Grid split_grid(std::string_view text, char delimiter, std::size_t most_rows) {
  return Splitter(text, delimiter).split(most_rows);
}

}  // namespace packproof
