#include "core/import/worksheet_review.hpp"

#include <algorithm>
#include <utility>

#include "core/import/column_profile.hpp"
#include "core/import/headed_columns.hpp"
#include "core/import/source.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

std::string cell_name(const GridRow& row, std::size_t column) {
  return letters_for(column) + std::to_string(row.line);
}

/// Things of one kind, of which a message names the first few.
class Mentions {
 public:
  void add(const std::string& name) {
    if (++count_ <= kMostNamed) names_ += (count_ > 1 ? ", " : "") + name;
  }

  [[nodiscard]] std::size_t count() const { return count_; }

  [[nodiscard]] std::string text() const {
    return count_ <= kMostNamed ? names_
                                : names_ + " and " + grouped(count_ - kMostNamed) + " more";
  }

  void tell(const std::string& what, std::vector<std::string>& notes) const {
    if (count_ > 0) notes.push_back(what + ": " + text());
  }

 private:
  static constexpr std::size_t kMostNamed = 5;
  std::string names_;
  std::size_t count_ = 0;
};

/// Whether the column says what is packed, as a label does not.
bool matters(const Column& column) {
  return shapes_items(column.role);
}

/// The text of the cell, or of the merged one to its left that covers it.
std::string_view heading_over(const GridRow& row, std::size_t column) {
  while (column > 0 && row.fact(column).merge == Merge::kFromLeft) --column;
  return row.cell(column);
}

/// It has no numbers, and a known heading other than a size over a cell that has none of its own.
/// If it names single sizes itself, it is the whole header, and the row below details something
/// else.
bool is_upper_header(const GridRow& upper, const GridRow& lower) {
  if (has_digit(upper.cell(0))) return false;  // It may be a setting, such as "Kerf: 3".
  bool lends = false;
  for (std::size_t place = 0; place < upper.cells.size(); ++place) {
    const Role role = column_headed(upper.cells[place]).role;
    if (holds_size(upper.cells[place]) || role < Role::kSize) return false;
    lends = lends || (!is_size(role) && role != Role::kSkip && !lower.has_own(place));
  }
  // A title is a single cell.
  return lends && std::count(upper.cells.begin(), upper.cells.end(), "") + 1 <
                      static_cast<std::ptrdiff_t>(upper.cells.size());
}

Mentions hidden_columns(const Worksheet& worksheet, const std::vector<Column>& columns) {
  Mentions hidden;
  for (std::size_t place = 0; place < std::min(columns.size(), kMostColumns); ++place) {
    if (worksheet.hidden_columns[place] && matters(columns[place]))
      hidden.add(letters_for(place) + " as " + columns_text({columns[place]}));
  }
  return hidden;
}

void refuse_unusable_cells(const Grid& rows) {
  for (const GridRow& row : rows) {
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
      if (row.fact(column).is_unusable())
        throw InputError("line " + std::to_string(row.line) + ": " + in_quotes(row.cells[column]) +
                         " is not a number" + advice_on(row, column));
    }
  }
}

}  // namespace

bool settle_hidden_rows(Grid& rows, const ReadOptions& options, std::vector<std::string>& notes) {
  if (options.hidden_rows == HiddenRows::kSkip)
    std::erase_if(rows, [](const GridRow& row) { return row.hidden && !is_header(row); });
  if (options.hidden_rows != HiddenRows::kUnknown) return false;
  Mentions hidden;
  for (const GridRow& row : rows) {
    if (row.hidden && may_hold_number(row) && !is_header(row)) hidden.add(std::to_string(row.line));
  }
  if (hidden.count() == 0) return false;
  const std::string fact = counted(hidden.count(), "row") +
                           (hidden.count() == 1 ? " is hidden or filtered out (line "
                                                : " are hidden or filtered out (lines ") +
                           hidden.text() + ')';
  if (options.interactive)
    throw Ambiguity(fact, {{"hidden-rows", "skip", "only the rows that are shown"},
                           {"hidden-rows", "read", "all rows, the hidden ones too"}});
  notes.push_back(fact + "; hidden rows are read too, unless you give --hidden-rows skip");
  return true;
}

void join_stacked_headings(Grid& rows) {
  for (std::size_t index = 1; index < std::min(rows.size(), kMostRowsAbove); ++index) {
    const GridRow& upper = rows[index - 1];
    GridRow& lower = rows[index];
    if (lower.after_gap || !is_header(lower) || !is_upper_header(upper, lower)) continue;
    lower.cells.resize(std::max(lower.cells.size(), upper.cells.size()));
    lower.facts.resize(std::max(lower.facts.size(), lower.cells.size()));
    for (std::size_t place = 0; place < upper.cells.size(); ++place) {
      if (lower.cells[place].empty()) lower.cells[place] = upper.cells[place];
      const Unit unit = column_headed(heading_over(upper, place)).unit;
      const Heading own = column_headed(lower.cells[place]);
      if (is_size(own.role) && own.unit == Unit::kNone && unit != Unit::kNone)
        lower.cells[place].append(", ").append(name_of(unit));
    }
    rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(index) - 1);
    return;
  }
}

bool is_filler(const GridRow& row, const std::vector<Column>& columns) {
  bool continued = false;
  bool typed = false;
  for (std::size_t place = 0; place < row.cells.size(); ++place) {
    const Role role = place < columns.size() ? columns[place].role : Role::kSkip;
    const bool used = is_size(role) || role == Role::kQuantity || role == Role::kLabel;
    if (used && row.has_own(place)) return false;
    continued = continued || (is_size(role) && row.fact(place).merge == Merge::kFromAbove);
    const bool serial = role == Role::kSerial && row.fact(place).is_number();
    typed = typed || (row.has_own(place) && !row.fact(place).formula && !serial);
  }
  return continued || !typed;
}

void refuse_if_displaced(const GridRow& row, std::size_t column, const GridRow* header) {
  if (!row.cell(column).empty()) return;
  if (row.fact(column).merge == Merge::kFromLeft)
    throw InputError("cell " + cell_name(row, column) +
                     " is merged with the one to its left; unmerge them");
  for (std::size_t next = column + 1;
       header != nullptr && header->fact(next).merge == Merge::kFromLeft; ++next) {
    if (has_digit(row.cell(next)) || row.fact(next).is_unusable())
      throw InputError("the heading " + in_quotes(header->cell(column)) +
                       " is merged over several columns; move cell " + cell_name(row, next) +
                       " to the first of them");
  }
}

std::string advice_on(const GridRow& row, std::size_t column) {
  const CellFacts facts = row.fact(column);
  const auto cell = [&](const char* advice) { return "; cell " + cell_name(row, column) + advice; };
  if (facts.kind == CellKind::kDate)
    return cell(" is a date or a time, so format it as a number and type it again");
  if (facts.kind == CellKind::kError) return cell(" holds an error");
  // Some libraries save 0 for every formula.
  if (facts.kind == CellKind::kUnsaved || (facts.formula && row.cell(column) == "0"))
    return cell(" has a formula, so recalculate the workbook in a spreadsheet and save it");
  return {};
}

void review(const Worksheet& worksheet, Listing& listing) {
  const std::vector<Column>& columns = listing.columns;
  if (columns.empty()) refuse_unusable_cells(worksheet.rows);
  Mentions merged;
  Mentions shortened;
  Mentions unlabelled;
  auto row = worksheet.rows.begin();
  for (const Entry& entry : listing.entries) {
    row =
        std::find_if(row, worksheet.rows.end(), [&](auto& one) { return one.line >= entry.line; });
    if (row == worksheet.rows.end()) break;
    for (std::size_t place = 0; place < row->cells.size(); ++place) {
      const CellFacts facts = row->fact(place);
      const Column column = place < columns.size() ? columns[place] : Column();
      const auto with_value = [&] { return cell_name(*row, place) + " as " + row->cells[place]; };
      if (facts.merge == Merge::kFromAbove && matters(column)) merged.add(with_value());
      if (facts.kind == CellKind::kRounded && (columns.empty() || matters(column)))
        shortened.add(with_value());
      if (facts.is_unusable() && column.role == Role::kLabel)
        unlabelled.add(cell_name(*row, place));
    }
  }
  hidden_columns(worksheet, columns).tell("hidden columns are read too", listing.notes);
  merged.tell("a merged cell counts in full for each of its rows", listing.notes);
  shortened.tell("numbers of more than 12 digits are rounded", listing.notes);
  unlabelled.tell("a date, an error or a formula without a value gives no label", listing.notes);
}

}  // namespace packproof
