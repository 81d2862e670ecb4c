#include "ui/state/solve/question.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <utility>

#include "core/import/reader.hpp"
#include "core/import/workbook.hpp"
#include "core/io/result_text.hpp"
#include "core/model/materials.hpp"
#include "core/text/text.hpp"
#include "core/text/writing.hpp"
#include "ui/state/list/draft.hpp"

namespace packproof::ui {
namespace {

/// Each preview reads the whole input, so a large one gets few.
constexpr std::size_t kMostBytesPreviewed = 6'000'000;

/// Nothing for a choice that cannot be right.
std::optional<std::string> preview(const Incoming& incoming, const Choice& choice) {
  constexpr std::size_t kItemsShown = 3;
  try {
    ReadOptions options = incoming.options;
    options.set(choice.option, choice.value);
    TableReport table;
    options.report = &table;
    const Job job = read_document(incoming.bytes, options).job;
    std::string text = counted(piece_count(job), "piece");
    if (job.width > 0)
      text += ", " + std::string(job.problem->container.front().name) + ' ' +
              length_text(job.width, job.unit);
    for (std::size_t index = 0; index < std::min(kItemsShown, job.items.size()); ++index) {
      const Item& item = job.items[index];
      text += (index == 0 ? ": " : "; ") +
              (item.quantity > 1 ? grouped(item.quantity) + " of " : "") + size_text(job, item) +
              (item.label.empty() ? "" : ' ' + in_quotes(item.label));
    }
    return text + (job.items.size() > kItemsShown ? "; …" : "");
  } catch (const Ambiguity&) {
    return "There is one more question after this.";
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// Keeps the cells from left to right, where a label that runs from the right would reverse them.
std::string in_column_order(std::string_view line) {
  if (!has_right_to_left(line)) return std::string(line);
  std::string marked(kLeftToRightMark);
  for (; !line.empty(); line.remove_prefix(1)) {
    const bool before_number =
        line.size() > 1 && line[0] == ' ' && line[1] >= '0' && line[1] <= '9';
    if (before_number || line.find_first_of("\t,;|") == 0) marked += kLeftToRightMark;
    marked += line.front();
  }
  return marked;
}

std::string excerpt(const Incoming& incoming) {
  constexpr int kLinesShown = 5;
  constexpr std::size_t kLongestLine = 44;
  if (is_workbook(incoming.bytes)) return {};
  try {
    const std::string text = decode_text(incoming.bytes, incoming.options.encoding);
    std::string_view rest = trim(text);
    std::string lines;
    for (int count = 0; count < kLinesShown && !rest.empty(); ++count) {
      std::string_view line = trim(take_until(rest, '\n'));
      std::string shown;
      for (std::size_t letters = 0; letters < kLongestLine && !line.empty(); ++letters)
        append_utf8(shown, take_character(line).value_or('?'));
      lines +=
          (count == 0 ? "" : "\n") + printable(in_column_order(shown)) + (line.empty() ? "" : "…");
    }
    return lines;
  } catch (const InputError&) {
    return {};
  }
}

constexpr std::array<RoleChoice, 20> kRoleChoices{
    {{Role::kSkip, "Not used"},
     {Role::kLength, "Length"},
     {Role::kWidth, "Width"},
     {Role::kHeight, "Height"},
     {Role::kDepth, "Depth"},
     {Role::kSize, "Size", "All sizes in one cell."},
     {Role::kQuantity, "Quantity"},
     {Role::kLabel, "Label"},
     {Role::kMaterial, "Material"},
     {Role::kThickness, "Thickness"},
     {Role::kGrain, "Grain", "Yes, or a direction: it may not turn."},
     {Role::kRotate, "May turn"},
     {Role::kLocked, "May not turn"},
     {Role::kEnabled, "Enabled", "Rows with a no are passed over."},
     {Role::kDisabled, "Disabled", "Rows with a yes are passed over."},
     {Role::kKind, "Kind of row", "Part, stock or banding."},
     {Role::kPrice, "Price", "Of a row of stock."},
     {Role::kLengthEdge, "Band, length", "On an edge along the length."},
     {Role::kWidthEdge, "Band, width", "On an edge along the width."},
     {Role::kEdges, "Bands", "All in one cell, such as LLW."}}};

Question begin_question(Incoming incoming, TableReport table) {
  const Amendments& amended = incoming.options.amendments;
  std::stable_partition(table.rows.begin(), table.rows.end(), [&](const RowReport& row) {
    const auto cell = amended.cells.lower_bound({row.line, 0});
    return row.fate == RowReport::Fate::kBad || amended.left_out.contains(row.line) ||
           (cell != amended.cells.end() && cell->first.first == row.line);
  });
  Question question{std::move(incoming), std::move(table)};
  if (question.table.rows.empty()) question.excerpt = excerpt(question.incoming);
  return question;
}

std::string totals_of(const Job& job) {
  double amount = 0;
  for (const Item& item : job.items) {
    auto own = static_cast<double>(item.quantity);
    for (const ItemSize& size : job.problem->sizes) own *= size_on(size.axis, item).to_double();
    amount += own;
  }
  const std::size_t sizes = job.problem->sizes.size();
  std::string unit = job.unit == Unit::kNone ? "" : ' ' + std::string(name_of(job.unit));
  if (sizes == 2 && (job.unit == Unit::kMillimetre || job.unit == Unit::kCentimetre)) {
    amount /= job.unit == Unit::kMillimetre ? 1e6 : 1e4;
    unit = " m";
  }
  constexpr std::array kNames = {", in all ", ", area ", ", volume "};
  constexpr std::array kPowers = {"", "²", "³"};
  constexpr double kLarge = 1e4;
  constexpr double kLargest = 1e18;
  std::string text = counted(piece_count(job), "piece") + kNames[sizes - 1] +
                     (amount < kLarge || amount > kLargest
                          ? rounded(amount, 2)
                          : grouped(static_cast<std::uint64_t>(std::llround(amount)))) +
                     (unit.empty() ? "" : unit + kPowers[sizes - 1]);
  if (const Materials materials = named_materials(job); materials.several())
    text += ", " + counted(materials.names.size(), "material");
  return text + (job.stock.empty() ? "" : ", " + counted(job.stock.size(), "stock size"));
}

Incoming checked(Incoming incoming) {
  incoming.checked = true;
  return incoming;
}

}  // namespace

std::string Question::heading(std::size_t column) const {
  if (column < table.headings.size() && !table.headings[column].empty())
    return printable(table.headings[column]);
  return table.columns.empty() ? "Text" : "Column " + std::to_string(column + 1);
}

std::string Question::role_title(std::size_t column) const {
  if (table.columns.empty()) return "Item";
  for (const RoleChoice& choice : kRoleChoices) {
    if (choice.role == table.columns[column].role) return choice.title;
  }
  return table.columns[column].role == Role::kNesting ? "Kerf" : kRoleChoices[0].title;
}

Incoming Question::with_role(std::size_t column, Role role) const {
  std::vector<Column> columns = table.columns;
  const bool single =
      role <= Role::kGrain || role == Role::kLabel || role == Role::kKind || role == Role::kPrice;
  for (Column& other : columns) {
    if (single && other.role == role)
      other.role = is_size(role) ? table.columns[column].role : Role::kSkip;
  }
  columns[column].role = role;
  Incoming next = checked(incoming);
  next.options.columns = columns_text(columns);
  return next;
}

Incoming Question::with_cell(std::size_t line, std::size_t column, std::string typed) const {
  Incoming next = checked(incoming);
  next.options.amendments.cells[{line, column}] = std::move(typed);
  return next;
}

Incoming Question::with_line_toggled(std::size_t line) const {
  Incoming next = checked(incoming);
  if (!next.options.amendments.left_out.insert(line).second)
    next.options.amendments.left_out.erase(line);
  return next;
}

Incoming Question::without_bad_rows() const {
  Incoming next = checked(incoming);
  for (const RowReport& row : table.rows) {
    if (row.fate == RowReport::Fate::kBad) next.options.amendments.left_out.insert(row.line);
  }
  return next;
}

Question question_about(Incoming incoming, TableReport table, const Ambiguity& doubt) {
  Question question = begin_question(std::move(incoming), std::move(table));
  question.text = sentence(doubt.question());
  std::size_t read = 0;
  for (const Choice& choice : doubt.choices()) {
    read += question.incoming.bytes.size();
    if (auto text = read <= kMostBytesPreviewed ? preview(question.incoming, choice) : "")
      question.answers.push_back({choice, std::move(*text)});
  }
  // Then the fault lies elsewhere, and any answer leads to it.
  if (question.answers.empty() && !doubt.choices().empty())
    question.answers.push_back({doubt.choices().front(), "This leads to an error."});
  return question;
}

Question question_about(Incoming incoming, TableReport table, const Document& document) {
  Question question = begin_question(std::move(incoming), std::move(table));
  const std::string bad = first_bad_row(question.table);
  question.can_accept = bad.empty();
  if (!bad.empty()) question.text = sentence(bad);
  for (const std::string& warning : document.warnings)
    question.text += (question.text.empty() ? "" : " ") + sentence(warning);
  question.totals = totals_of(document.job);
  return question;
}

Question question_about(Incoming incoming, TableReport table, const InputError& error) {
  Question question = begin_question(std::move(incoming), std::move(table));
  const std::string bad = first_bad_row(question.table);
  question.text = sentence(bad.empty() ? error.what() : bad);
  return question;
}

std::string first_bad_row(const TableReport& table) {
  const auto bad = std::find_if(table.rows.begin(), table.rows.end(), [](const RowReport& row) {
    return row.fate == RowReport::Fate::kBad;
  });
  return bad == table.rows.end() ? "" : bad->reason;
}

std::string fate_text(const RowReport& row) {
  if (row.fate == RowReport::Fate::kPart) return "part";
  return row.fate == RowReport::Fate::kStock ? "stock" : row.reason;
}

std::vector<RoleChoice> role_choices(const Problem& problem) {
  std::vector<RoleChoice> choices(kRoleChoices.begin(), kRoleChoices.end());
  std::erase_if(choices, [&](const RoleChoice& choice) {
    const Role role = choice.role;
    if (role == Role::kWidth || role == Role::kHeight) return problem.has_one_size();
    if (role == Role::kDepth) return problem.sizes.size() < 3;
    if (role >= Role::kRotate && role <= Role::kGrain) return !problem.turns_with;
    if (role >= Role::kLengthEdge && role <= Role::kEdges)
      return problem.turns_with != Axis::kAlong;
    return (role == Role::kMaterial || role == Role::kThickness || role == Role::kPrice) &&
           !problem.listings.paper.is_cut;
  });
  return choices;
}

}  // namespace packproof::ui
