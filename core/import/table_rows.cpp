#include "core/import/table_rows.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "core/import/cell_values.hpp"
#include "core/import/column_profile.hpp"
#include "core/import/row_cells.hpp"
#include "core/import/row_materials.hpp"
#include "core/import/worksheet_review.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

using Fate = RowReport::Fate;

/// For what is no news: a header again, or a rule under it.
constexpr const char* kDecoration = "no row of the list";
constexpr const char* kTotal = "a total";
constexpr const char* kTitle = "a title";

std::optional<Unit> unit_in(std::string_view cell) {
  const bool bracket = cell.size() > 2 && cell.find_first_of("([") == 0;
  return unit_named(bracket ? cell.substr(1, cell.size() - 2) : cell);
}

bool is_zero(std::string_view cell) {
  return cell.starts_with('0') && cell.find_first_not_of("0.,") == std::string_view::npos;
}

/// By the words before any colon, as in "Stock sheets" or "roll: width, length".
std::optional<RowKind> kind_of_title(std::string_view title) {
  const auto kind = parse_row_kind(take_until(title, ':'));
  return kind == RowKind::kBanding ? std::nullopt : kind;
}

/// "Material: oak" and "Oak 18 mm" do, and "Wall unit 600 mm" does not.
std::string material_in_title(std::string_view title) {
  constexpr std::int64_t kThickestMillimetres = 60;
  std::string_view rest = title;
  if (cell_means(take_until(rest, ':'), Meaning::kMaterial)) return std::string(trim(rest));
  for (rest = title; !rest.empty(); take_word(rest)) {
    std::string_view from = rest;
    const auto amount = rest.size() < 40 ? AmountReader().take(from) : std::nullopt;
    if (amount && amount->unit == Unit::kMillimetre && amount->value <= kThickestMillimetres)
      return std::string(title);
  }
  return {};
}

class RowReader {
 public:
  RowReader(Source& source, Columns columns, const GridRow* header, Listing& listing)
      : source_(&source),
        columns_(std::move(columns)),
        header_(header),
        listing_(&listing),
        cells_(source, columns_, header),
        sizes_(places_of(columns_, Role::kWidth, Role::kSize)),
        unscanned_(source.worksheet == nullptr ? source.text : "") {
    if (source.options.all_stock) section_ = RowKind::kStock;
  }

  void read(std::string_view title, std::span<const GridRow> rows) {
    // Such a title may be that of the whole list, so it counts only if another begins the parts.
    const auto begins_parts = [&](const GridRow& row) {
      return lacks_sizes(row) && kind_of_title(row.cell(0)) == RowKind::kPart;
    };
    if (kind_of_title(title) == RowKind::kStock &&
        std::any_of(rows.begin(), rows.end(), begins_parts))
      section_ = RowKind::kStock;
    profiles_ = profiles_of(rows, columns_.size());
    for (const GridRow& row : rows) {
      if (!lacks_sizes(row)) last_with_sizes_ = row.line;
      for (std::size_t place = 0; place < row.facts.size(); ++place)
        recalculated_ = recalculated_ || (row.fact(place).formula && !row.cell(place).empty() &&
                                          !is_zero(row.cell(place)));
    }
    TableReport* report = source_->options.report;
    for (std::size_t index = 0; index < rows.size(); ++index) {
      try {
        const auto [fate, reason] = at_line(rows[index].line, [&] { return take(rows[index]); });
        if (report != nullptr)
          std::tie(report->rows[index].fate, report->rows[index].reason) = std::tie(fate, reason);
      } catch (const Ambiguity&) {
        throw;
      } catch (const InputError& error) {
        if (report == nullptr) throw;
        report->rows[index].fate = Fate::kBad;
        report->rows[index].reason = error.what();
      }
    }
    if (!rows.empty() && !rows.front().facts.empty()) listing_->columns = columns_;
    name_materials();
    tell_skipped();
  }

 private:
  /// Whether the cell of each size column passes the test.
  template <typename Test>
  [[nodiscard]] bool all_sizes(const GridRow& row, Test test) const {
    return std::all_of(sizes_.begin(), sizes_.end(),
                       [&](std::size_t place) { return test(row.cell(place)); });
  }

  [[nodiscard]] bool lacks_sizes(const GridRow& row) const {
    return std::none_of(sizes_.begin(), sizes_.end(), [&](std::size_t place) {
      return has_digit(row.cell(place)) || row.fact(place).is_unusable() ||
             (row.has_own(place) && place != first_filled(row));
    });
  }

  static std::size_t first_filled(const GridRow& row) {
    std::size_t place = 0;
    while (place < row.cells.size() && !row.has_own(place)) ++place;
    return place;
  }

  /// The cell of the first column with the role.
  [[nodiscard]] std::string_view cell(const GridRow& row, Role role) const {
    const auto column = std::find_if(columns_.begin(), columns_.end(),
                                     [role](const Column& one) { return one.role == role; });
    return column == columns_.end() ? ""
                                    : row.cell(static_cast<std::size_t>(column - columns_.begin()));
  }

  std::pair<Fate, std::string> take(const GridRow& row) {
    follow_comments(row.line);
    if (const char* reason = reason_to_skip(row)) {
      if (reason != kDecoration) skipped_[reason].push_back(row.line);
      return {Fate::kSkipped, reason};
    }
    after_total_ = false;
    std::vector<std::string> material = cells_.material(row);
    if (places_of(columns_, Role::kMaterial, Role::kMaterial).empty())
      material.insert(material.begin(), title_material_);
    const bool stock = parse_row_kind(cell(row, Role::kKind)).value_or(section_) == RowKind::kStock;
    if (stock) {
      listing_->stock.push_back(cells_.stock(row, *listing_));
      listing_->lists_stock = true;
    } else {
      listing_->add(cells_.entry(row, *listing_));
      read_nesting(row);
    }
    materials_.push_back(std::move(material));
    is_stock_.push_back(stock);
    return {stock ? Fate::kStock : Fate::kPart, ""};
  }

  void follow_comments(std::size_t line) {
    for (; !unscanned_.empty() && scanned_ + 1 < line; ++scanned_) {
      std::string_view text = take_until(unscanned_, '\n');
      const auto kind = take_prefix(text, "# ") ? kind_of_title(text) : std::nullopt;
      // A comment may be about anything, so it counts only if another tells where the parts begin.
      if (kind == RowKind::kStock && !has_parts_comment()) continue;
      if (kind == RowKind::kStock)
        listing_->warnings.push_back("the rows below the comment in line " +
                                     std::to_string(scanned_ + 1) +
                                     " are taken as stock, not as parts");
      section_ = kind.value_or(section_);
    }
  }

  [[nodiscard]] bool has_parts_comment() const {
    constexpr int kMostLinesAhead = 200;
    std::string_view rest = unscanned_;
    for (int line = 0; line < kMostLinesAhead && !rest.empty(); ++line) {
      std::string_view text = take_until(rest, '\n');
      if (take_prefix(text, "# ") && kind_of_title(text) == RowKind::kPart) return true;
    }
    return false;
  }

  /// Null for a part or stock.
  const char* reason_to_skip(const GridRow& row) {
    if (source_->options.amendments.left_out.contains(row.line)) return kLeftOutByUser;
    if (is_decoration(row)) return kDecoration;
    if (parse_row_kind(cell(row, Role::kKind)) == RowKind::kBanding) return "a band";
    if (is_switched_off(row)) return "switched off";
    std::size_t filled = 0;
    std::string_view word;
    for (std::size_t place = 0; place < row.cells.size(); ++place) {
      if (!row.has_own(place)) continue;
      ++filled;
      if (word.empty() && starts_with_letter(row.cells[place]) && !row.fact(place).is_unusable())
        word = row.cells[place];
    }
    if (says_total(word) &&
        (word.find(' ') == std::string_view::npos || !all_sizes(row, holds_size))) {
      after_total_ = true;
      return kTotal;
    }
    if (word.empty() && !holds_size(cell(row, Role::kLabel))) word = cell(row, Role::kLabel);
    // Some libraries save 0 for every formula, and those must be refused.
    const bool trusted =
        recalculated_ || std::none_of(row.facts.begin(), row.facts.end(),
                                      [](CellFacts facts) { return facts.formula; });
    if (trusted && (is_zero(cell(row, Role::kQuantity)) || all_sizes(row, is_zero))) return "zero";
    return lacks_sizes(row) ? reason_without_sizes(row, word, filled) : nullptr;
  }

  bool is_decoration(const GridRow& row) {
    if ((header_ != nullptr && row.cells == header_->cells) || is_filler(row, columns_))
      return true;
    if (listing_->entries.empty() &&
        all_sizes(row, [](auto text) { return unit_in(text) || text == "-"; })) {
      for (std::size_t place = 0; place < columns_.size(); ++place)
        columns_[place].unit = unit_in(row.cell(place)).value_or(Unit::kNone);
      return true;
    }
    // Markdown's rule under a header.
    return all_sizes(row, [](auto text) {
      return text.size() > 2 && text.find_first_not_of("-:") == std::string_view::npos;
    });
  }

  /// In a column of nothing but ticks, an empty cell is a no.
  [[nodiscard]] bool is_switched_off(const GridRow& row) const {
    const Places places = places_of(columns_, Role::kEnabled, Role::kDisabled);
    return std::any_of(places.begin(), places.end(), [&](std::size_t place) {
      const bool enables = columns_[place].role == Role::kEnabled;
      if (row.cell(place).empty())
        return enables && profiles_[place].noes == 0 && profiles_[place].filled > 0 &&
               !lacks_sizes(row);
      const auto answer = parse_yes_or_no(row.cell(place));
      if (!answer && !lacks_sizes(row))
        throw InputError(in_quotes(row.cell(place)) + " is neither yes nor no");
      return answer == !enables;
    });
  }

  const char* reason_without_sizes(const GridRow& row, std::string_view word, std::size_t filled) {
    const std::string_view quantity = cell(row, Role::kQuantity);
    if (after_total_ && (filled > 1 || row.line > last_with_sizes_)) return kTotal;
    const bool named = !cell(row, Role::kLabel).empty() || (filled == 1 && !word.empty());
    if (!named && quantity.empty())
      return listing_->entries.empty() ? kTitle : "goes on with the row above";
    if (row.line > last_with_sizes_ || word.empty())
      return row.after_gap && filled == 1 && !word.empty() && !listing_->entries.empty()
                 ? "a footer"
                 : nullptr;
    section_ = kind_of_title(word).value_or(
        section_ == RowKind::kStock && !source_->options.all_stock ? RowKind::kPart : section_);
    if (const std::string material = material_in_title(word); !material.empty())
      title_material_ = material;
    if (!quantity.empty() && quantity != "1")
      listing_->warnings.push_back(
          "line " + std::to_string(row.line) + ", " + in_quotes(word) + ", has a quantity of " +
          in_quotes(quantity) +
          " but no sizes. It is taken as a title, and the rows below it count as they stand");
    return kTitle;
  }

  void read_nesting(const GridRow& row) {
    const auto nesting = source_->amounts.whole(cell(row, Role::kNesting));
    if (!nesting) return;
    if (nesting->value > 0 ||
        (listing_->entries.size() > 1 && listing_->kerf.value != nesting->value * -1))
      throw InputError(
          "the nesting length must be the same in each row, and not above 0, to be a kerf");
    listing_->kerf.value = nesting->value * -1;
  }

  void name_materials() {
    std::vector<std::string> names = material_names(materials_);
    auto entry = listing_->entries.begin();
    auto stock = listing_->stock.begin();
    std::size_t unnamed = 0;
    for (std::size_t index = 0; index < names.size(); ++index) {
      unnamed += int{names[index].empty() && !is_stock_[index]};
      (is_stock_[index] ? stock++->material : entry++->material) = std::move(names[index]);
    }
    if (unnamed > 0 && unnamed < listing_->entries.size())
      listing_->warnings.push_back("the material is missing in " + counted(unnamed, "row") +
                                   "; such parts are kept apart from all others");
  }

  void tell_skipped() {
    constexpr std::size_t kMostLinesNamed = 5;
    for (const auto& [reason, lines] : skipped_) {
      std::string note = counted(lines.size(), "row") + (lines.size() == 1 ? " is" : " are") +
                         " passed over (" + reason + "): line" + (lines.size() == 1 ? " " : "s ");
      for (std::size_t index = 0; index < std::min(lines.size(), kMostLinesNamed); ++index)
        note += (index == 0 ? "" : ", ") + std::to_string(lines[index]);
      listing_->notes.push_back(note + (lines.size() > kMostLinesNamed ? " and more" : ""));
    }
  }

  Source* source_;
  Columns columns_;
  const GridRow* header_;
  Listing* listing_;
  RowCells cells_;
  Places sizes_;
  std::vector<Profile> profiles_;
  std::size_t last_with_sizes_ = 0;
  bool recalculated_ = false;  ///< Some formula has a value other than 0.

  // What the rows so far have said.
  std::string_view unscanned_;  ///< For comments.
  std::size_t scanned_ = 0;
  RowKind section_ = RowKind::kPart;
  std::string title_material_;
  bool after_total_ = false;
  std::vector<std::vector<std::string>> materials_;  ///< Of each row that was taken.
  std::vector<bool> is_stock_;
  std::map<std::string, std::vector<std::size_t>> skipped_;
};

}  // namespace

void read_rows(Source& source, Columns columns, const GridRow* header, std::string_view title,
               std::span<const GridRow> rows, Listing& listing) {
  for (const Column& column : columns)
    listing.lengthwise = listing.lengthwise || (column.is_length && column.role == Role::kHeight);
  RowReader(source, std::move(columns), header, listing).read(title, rows);
}

}  // namespace packproof
