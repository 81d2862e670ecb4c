#include "core/import/table.hpp"

#include <algorithm>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "core/import/bare_columns.hpp"
#include "core/import/column_profile.hpp"
#include "core/import/headed_columns.hpp"
#include "core/import/table_rows.hpp"
#include "core/import/worksheet_review.hpp"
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
  const auto& amended = source.options.amendments.cells;
  if (takes_cells(source, delimiter) && amended.empty()) return *source.worksheet;
  split = takes_cells(source, delimiter) ? *source.worksheet : split_grid(source.text, delimiter);
  for (const auto& [place, text] : amended) {
    const auto row =
        std::find_if(split.begin(), split.end(),
                     [line = place.first](const GridRow& one) { return one.line == line; });
    if (row == split.end()) continue;
    row->cells.resize(std::max(row->cells.size(), place.second + 1));
    row->cells[place.second] = trim(text);
    if (place.second < row->facts.size()) row->facts[place.second] = {};
  }
  return split;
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

/// A row such as "Roll width, 1200" or "Kerf: 3 mm".
void read_setting(const GridRow& row, Source& source, Listing& listing) {
  std::string_view value = row.cells[0];
  const std::string name = lower_case(trim(take_until(value, ':')));
  std::size_t place = trim(value).empty() ? 1 : 0;
  while (row.fact(place).merge == Merge::kFromLeft) ++place;
  if (place > 0) value = row.cell(place);
  Amount* length = nullptr;
  if (cell_means(name, Meaning::kContainer)) length = &listing.width;
  if (cell_means(name, Meaning::kKerf)) length = &listing.kerf;
  if (cell_means(name, Meaning::kMargin)) length = &listing.margin;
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

/// Shows the table to whoever asked for a report, before anything in it can be refused.
void report_table(const ReadOptions& options, const std::vector<std::string>& headings,
                  std::span<const GridRow> rows) {
  if (options.report == nullptr) return;
  *options.report = {headings};
  for (const GridRow& row : rows) options.report->rows.push_back({row.line, row.cells});
}

void report_columns(const ReadOptions& options, const Columns& columns) {
  if (options.report != nullptr) options.report->columns = columns;
}

void read_bare_rows(Source& source, std::span<const GridRow> above, std::span<const GridRow> rows,
                    Listing& listing) {
  const ReadOptions& options = source.options;
  // The fullest row above has the headings, though none is known.
  const auto header = std::max_element(
      above.begin(), above.end(),
      [](const GridRow& a, const GridRow& b) { return a.cells.size() < b.cells.size(); });
  const std::vector<std::string> headings = header != above.end() && header->cells.size() > 1
                                                ? header->cells
                                                : std::vector<std::string>();
  report_table(options, headings, rows);
  Columns columns = given_columns(headings, options);
  try {
    if (columns.empty()) find_columns_by_content(rows, options, columns, listing);
  } catch (const InputError&) {
    report_columns(options, columns);
    throw;
  }
  report_columns(options, columns);
  settle_given(columns, options);
  read_rows(source, std::move(columns), nullptr, above.empty() ? "" : above.back().cell(0), rows,
            listing);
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
  const std::span<const GridRow> rows(&*header + 1,
                                      static_cast<std::size_t>(grid.end() - header) - 1);
  const ReadOptions& options = source.options;
  report_table(options, header->cells, rows);
  Columns columns = given_columns(header->cells, options);
  const bool given = !columns.empty();
  if (!given) columns = columns_by_header(*header, rows, *options.problem, listing);
  columns.resize(std::max(columns.size(), header->cells.size()));
  for (std::size_t place = 0; given && place < header->cells.size(); ++place)
    columns[place].unit = column_headed(header->cells[place]).unit;
  report_columns(options, columns);
  given ? settle_given(columns, options) : settle_headed(columns, *header, options);
  read_rows(source, std::move(columns), &*header, header == grid.begin() ? "" : header[-1].cell(0),
            rows, listing);
  return listing;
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
    read_bare_rows(source, {grid.data(), rows.data()}, rows, listing);
    return listing;
  }
  return std::nullopt;
}

}  // namespace packproof
