#include "core/import/table.hpp"

#include <algorithm>
#include <span>
#include <string>
#include <utility>

#include "core/import/columns.hpp"
#include "core/import/typed_line.hpp"
#include "core/import/worksheet_review.hpp"
#include "core/io/fields.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

/// For a worksheet, the tab stands for its own cells. One with a single column may hold the lines
/// of a text file.
std::string_view delimiters_of(const Source& source) {
  const bool parted =
      source.worksheet != nullptr && std::any_of(source.worksheet->begin(), source.worksheet->end(),
                                                 [](auto& row) { return row.cells.size() > 1; });
  return parted ? "\t" : "\t;,| ";
}

bool takes_cells(const Source& source, char delimiter) {
  return source.worksheet != nullptr && delimiter == '\t';
}

/// The worksheet's rows, or those of the text, which `split` then holds.
const Grid& all_rows(const Source& source, char delimiter, Grid& split) {
  if (takes_cells(source, delimiter)) return *source.worksheet;
  return split = split_grid(source.text, delimiter);
}

/// The first rows, or none if the text cannot be split so.
Grid first_rows(const Source& source, char delimiter) {
  if (takes_cells(source, delimiter))
    return {source.worksheet->data(),
            source.worksheet->data() + std::min(source.worksheet->size(), kMostRowsAbove)};
  try {
    return split_grid(source.text, delimiter, kMostRowsAbove);
  } catch (const InputError&) {
    return split_grid(source.text.substr(0, source.text.find('\n')), delimiter);
  }
}

DecimalMark mark_with(char delimiter) {
  if (delimiter == ';') return DecimalMark::kComma;
  return delimiter == ',' ? DecimalMark::kPoint : DecimalMark::kUnknown;
}

/// Undoes the apostrophe that keeps a spreadsheet from running a label as a formula.
std::string label_of(std::string_view cell) {
  const bool guarded =
      cell.starts_with('\'') && cell.find_first_of("=+-@") == cell.find_first_not_of('\'');
  return std::string(
      cell.substr(guarded && cell.find_first_of("=+-@") != std::string_view::npos ? 1 : 0));
}

class TableReader {
 public:
  TableReader(Source& source, Listing listing, std::vector<Column> columns, const GridRow* header)
      : source_(&source),
        listing_(std::move(listing)),
        columns_(std::move(columns)),
        header_(header) {}

  Listing read(std::span<const GridRow> rows) {
    for (const GridRow& row : rows) {
      if (!is_item(row)) continue;
      at_line(row.line, [&] { listing_.add(entry_of(row)); });
    }
    if (!rows.empty() && !rows.front().facts.empty()) listing_.columns = columns_;
    return std::move(listing_);
  }

 private:
  /// Whether the cell of each size column passes the test.
  template <typename Test>
  [[nodiscard]] bool all_sizes(const GridRow& row, Test test) const {
    for (std::size_t place = 0; place < columns_.size(); ++place) {
      if (is_size(columns_[place].role) && !test(row.cell(place))) return false;
    }
    return true;
  }

  static std::optional<Unit> unit_in(std::string_view cell) {
    const bool bracket = cell.size() > 2 && cell.find_first_of("([") == 0;
    return unit_named(bracket ? cell.substr(1, cell.size() - 2) : cell);
  }

  bool is_item(const GridRow& row) {
    if (header_ != nullptr && row.cells == header_->cells) return false;
    if (is_filler(row, columns_)) return false;
    if (listing_.entries.empty() &&
        all_sizes(row, [](auto cell) { return unit_in(cell) || cell == "-"; })) {
      for (std::size_t place = 0; place < columns_.size(); ++place)
        columns_[place].unit = unit_in(row.cell(place)).value_or(Unit::kNone);
      return false;
    }
    // Markdown's rule under a header.
    if (all_sizes(row, [](auto cell) {
          return cell.size() > 2 && cell.find_first_not_of("-:") == std::string_view::npos;
        }))
      return false;
    std::size_t filled = 0;
    std::string_view word;
    for (std::size_t place = 0; place < row.cells.size(); ++place) {
      if (!row.has_own(place)) continue;
      ++filled;
      if (word.empty() && starts_with_letter(row.cells[place]) && !row.fact(place).is_unusable())
        word = row.cells[place];
    }
    const bool aside = row.after_gap && filled == 1 && !word.empty() && !listing_.entries.empty();
    const bool total = says_total(word) &&
                       (word.find(' ') == std::string_view::npos || !all_sizes(row, holds_size));
    if (!aside && !total) return true;
    if (listing_.notes.size() < 5)
      listing_.notes.push_back("line " + std::to_string(row.line) + ", " + in_quotes(word) +
                               ", is not taken as an item");
    return false;
  }

  void read_cell(std::string_view cell, bool numeric, const Column& column, Entry& entry) {
    const auto size = [&](std::string_view what) {
      const auto number = numeric ? source_->amounts.certain(cell) : std::nullopt;
      Amount amount = number ? *number : source_->amounts.size(cell, what);
      require_positive(amount, what);
      if (amount.unit == Unit::kNone) amount.unit = column.unit;
      return amount;
    };
    if (column.role == Role::kWidth) entry.width = size(listing_.problem->sizes.front().phrase);
    if (column.role == Role::kHeight) entry.height = size("the height");
    if (column.role == Role::kDepth) entry.depth = size("the depth");
    if (column.role == Role::kSize) read_sizes(cell, column.unit, entry);
    if (column.role == Role::kQuantity && !cell.empty())
      entry.quantity = numeric ? parse_quantity(cell) : source_->amounts.quantity(cell);
    if ((column.role != Role::kRotate && column.role != Role::kLocked) || cell.empty()) return;
    const auto answer = parse_yes_or_no(cell);
    if (!answer) throw InputError("the rotation " + in_quotes(cell) + " is neither yes nor no");
    entry.rotate = *answer == (column.role == Role::kRotate);
  }

  void read_sizes(std::string_view cell, Unit unit, Entry& entry) {
    const Entry typed = read_typed_line(cell, *source_);
    for (const ItemSize& size : listing_.problem->sizes) {
      Amount& amount = size_on(size.axis, entry) = size_on(size.axis, typed);
      if (amount.unit == Unit::kNone) amount.unit = unit;
    }
    entry.quantity = std::max(entry.quantity, typed.quantity);
  }

  Entry entry_of(const GridRow& row) {
    Entry entry{.line = row.line};
    for (std::size_t place = 0; place < columns_.size(); ++place) {
      if (columns_[place].role == Role::kLabel && !row.fact(place).is_unusable())
        entry.label = label_of(row.cell(place));
    }
    std::size_t place = row.cells.size();  // The cell at fault.
    try {
      if (row.cells.size() > columns_.size() &&
          std::any_of(row.cells.begin() + static_cast<std::ptrdiff_t>(columns_.size()),
                      row.cells.end(), holds_size))
        throw InputError(std::string("the row has more cells than the table has columns; ") +
                         (row.facts.empty() ? "put quotation marks round a cell with a comma"
                                            : "give each column a heading"));
      for (place = 0; place < columns_.size(); ++place) {
        if (columns_[place].role < Role::kLabel) refuse_if_displaced(row, place, header_);
        read_cell(row.cell(place), row.fact(place).is_number(), columns_[place], entry);
      }
    } catch (const Ambiguity&) {
      throw;
    } catch (const InputError& error) {
      throw InputError((entry.label.empty() ? "" : in_quotes(entry.label) + ": ") + error.what() +
                       advice_on(row, place));
    }
    return entry;
  }

  Source* source_;
  Listing listing_;
  std::vector<Column> columns_;
  const GridRow* header_;
};

/// A row such as "Roll width, 1200" or "Kerf: 3 mm".
void read_setting(const GridRow& row, Source& source, Listing& listing) {
  std::string_view value = row.cells[0];
  const std::string name = lower_case(trim(take_until(value, ':')));
  std::size_t place = trim(value).empty() ? 1 : 0;
  while (row.fact(place).merge == Merge::kFromLeft) ++place;
  if (place > 0) value = row.cell(place);
  const auto is = [&](std::initializer_list<std::string_view> names) {
    return std::find(names.begin(), names.end(), name) != names.end();
  };
  Amount* length = nullptr;
  if (is({"strip width", "roll width", "sheet width", "capacity", "bar length", "stock length",
          "ширина рулона", "ширина рулону", "ширина полосы", "ширина смуги"}))
    length = &listing.width;
  if (is({"kerf", "пропил"})) length = &listing.kerf;
  if (is({"margin", "отступ", "відступ"})) length = &listing.margin;
  if (length == nullptr) return;
  if (row.fact(place).is_unusable())
    throw InputError("line " + std::to_string(row.line) + ": the " + name + " is not a number" +
                     advice_on(row, place));
  const auto amount =
      row.fact(place).is_number() ? source.amounts.certain(value) : source.amounts.whole(value);
  if (!amount || amount->value < 0) return;
  *length = *amount;
  listing.notes.push_back("line " + std::to_string(row.line) + " gives the " + name);
}

std::size_t known_headings(const GridRow& row) {
  return static_cast<std::size_t>(std::count_if(row.cells.begin(), row.cells.end(), [](auto& cell) {
    return column_headed(cell).role != Role::kSkip;
  }));
}

std::size_t sizes_in(const GridRow& row) {
  return static_cast<std::size_t>(std::count_if(row.cells.begin(), row.cells.end(), holds_size));
}

/// The header with the most known headings, as a title may name a size too.
Grid::const_iterator find_header(const Grid& grid) {
  auto best = grid.end();
  for (auto row = grid.begin();
       row != grid.end() && row - grid.begin() < static_cast<std::ptrdiff_t>(kMostRowsAbove);
       ++row) {
    if (is_header(*row) && (best == grid.end() || known_headings(*row) > known_headings(*best)))
      best = row;
  }
  return best;
}

/// Whether commas part this row's cells, and are not decimal marks in a typed line.
bool parted_by_commas(const GridRow& row, const Source& source) {
  const bool two_counts = row.cells.size() == 2 && is_count(row.cells[0]) && is_count(row.cells[1]);
  if (source.options.problem->has_one_size() && two_counts && source.options.columns.empty()) {
    if (source.options.decimal == DecimalMark::kComma) return false;
    throw Ambiguity("line " + std::to_string(row.line) +
                        ": the comma could part two cells, or be a decimal mark",
                    {{"decimal", "comma", "one size with decimals"},
                     {"columns", "size,quantity", "a size and its quantity"}});
  }
  const auto crossed = [](const std::string& cell) {
    return holds_size(cell) && !AmountReader().whole(cell);
  };
  const bool typed = std::any_of(row.cells.begin(), row.cells.end(), crossed);
  return !typed && sizes_in(row) >= source.options.problem->sizes.size();
}

}  // namespace

std::optional<Listing> read_headed_table(Source& source) {
  char best = 0;
  std::size_t most = 0;
  for (const char delimiter : delimiters_of(source)) {
    const Grid top = first_rows(source, delimiter);
    const auto header = find_header(top);
    // Words between blanks make a header only if all are headings.
    if (header == top.end() || known_headings(*header) <= most ||
        (delimiter == ' ' && (most > 1 || known_headings(*header) < header->cells.size())))
      continue;
    best = delimiter;
    most = known_headings(*header);
  }
  if (best == 0) return std::nullopt;
  source.custom = mark_with(best);
  Grid split;
  const Grid& grid = all_rows(source, best, split);
  const auto header = find_header(grid);
  if (header == grid.end() ||
      (most == 1 && header->cells.size() == 1 && !source.options.problem->has_one_size()))
    return std::nullopt;
  Listing listing{source.options.problem};
  for (auto row = grid.begin(); row != header; ++row) read_setting(*row, source, listing);
  std::vector<Column> columns = columns_by_header(*header, source.options, listing.notes);
  return TableReader(source, std::move(listing), std::move(columns), &*header)
      .read({&*header + 1, static_cast<std::size_t>(grid.end() - header) - 1});
}

bool has_header(const Grid& rows) {
  return find_header(rows) != rows.end();
}

std::optional<Listing> read_bare_table(Source& source) {
  for (const char delimiter : delimiters_of(source)) {
    const Grid top = first_rows(source, delimiter);
    const auto first = std::find_if(top.begin(), top.end(), [](const GridRow& row) {
      return std::any_of(row.cells.begin(), row.cells.end(),
                         [](auto& cell) { return holds_size(cell); });
    });
    if (first == top.end() || first->cells.size() < 2) continue;
    if (delimiter == ',' && !parted_by_commas(*first, source)) continue;
    const auto plain_number = [](const std::string& cell) {
      return cell.find_first_not_of("0123456789.") == std::string::npos;
    };
    const auto numbers_only = [&](const GridRow& row) {
      return std::all_of(row.cells.begin(), row.cells.end(), plain_number);
    };
    if (delimiter == ' ' && !std::all_of(first, top.end(), numbers_only)) continue;
    source.custom = mark_with(delimiter);
    Grid split;
    const Grid& grid = all_rows(source, delimiter, split);
    const std::span<const Grid::value_type> rows(grid.data() + (first - top.begin()),
                                                 grid.data() + grid.size());
    Listing listing{source.options.problem};
    if (first != top.begin())
      listing.notes.push_back("the lines before line " + std::to_string(first->line) +
                              " hold no sizes, and are left out");
    std::vector<Column> columns = columns_by_content(rows, source.options, listing.notes);
    return TableReader(source, std::move(listing), std::move(columns), nullptr).read(rows);
  }
  return std::nullopt;
}

}  // namespace packproof
