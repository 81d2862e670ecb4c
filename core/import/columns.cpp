#include "core/import/columns.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

#include "core/import/listing.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

using Columns = std::vector<Column>;
using Places = std::vector<std::size_t>;

/// 0 for none, 1 for a length, and more for lengths with an x between.
std::size_t lengths_in(std::string_view cell, double* value = nullptr) {
  try {
    AmountReader reader;
    if (const auto amount = reader.whole(cell)) {
      if (value != nullptr) *value = amount->value.to_double();
      return 1;
    }
    std::size_t count = 0;
    for (; reader.take(cell); ++count) {
      cell = skip_blanks(cell);
      if (cell.empty()) return count + 1;
      if (!take_times_sign(cell) && !take_prefix(cell, "*")) break;
    }
    return 0;
  } catch (const InputError&) {
    return 1;  // A number, though too long. Reading it says so.
  }
}

std::vector<Role> size_roles(const Problem& problem) {
  constexpr std::array kRoleOfAxis{Role::kWidth, Role::kHeight, Role::kDepth};
  std::vector<Role> roles;
  for (const ItemSize& size : problem.sizes)
    roles.push_back(kRoleOfAxis[static_cast<std::size_t>(size.axis)]);
  return roles;
}

Places places_of(const Columns& columns, Role first, Role last) {
  Places places;
  for (std::size_t place = 0; place < columns.size(); ++place) {
    if (first <= columns[place].role && columns[place].role <= last) places.push_back(place);
  }
  return places;
}

/// Keeps the first column with the surest role of this range.
void keep_one(Columns& columns, Role first, Role last) {
  const Places places = places_of(columns, first, last);
  const auto best = std::min_element(places.begin(), places.end(), [&](auto a, auto b) {
    return columns[a].role < columns[b].role;
  });
  for (const std::size_t place : places) {
    if (place != *best) columns[place].role = Role::kSkip;
  }
  if (!places.empty() && columns[*best].role == Role::kRemark) columns[*best].role = Role::kLabel;
}

/// Gives the size columns their roles, if there are as many as the problem has and they differ.
bool settle_sizes(Columns& columns, const Problem& problem) {
  const Places places = places_of(columns, Role::kWidth, Role::kSize);
  std::vector<Role> open = size_roles(problem);
  if (places.size() == 1 && columns[places[0]].role == Role::kSize && open.size() > 1) return true;
  if (places.size() != open.size()) return false;
  Places others;
  for (const std::size_t place : places) {
    if (std::erase(open, columns[place].role) == 0) others.push_back(place);
  }
  if (others.size() > 1) return false;
  if (!others.empty()) columns[others[0]].role = open[0];
  return true;
}

std::vector<Choice> other_problems(std::size_t sizes, const Problem& problem) {
  std::vector<Choice> choices;
  for (const Problem* other : problems()) {
    if (other->sizes.size() == sizes && !other->cutting.from_stock && problem.sizes.size() != sizes)
      choices.push_back(
          {"problem", std::string(other->name), std::string("each row is ") + other->words.row});
  }
  return choices;
}

[[noreturn]] void ask_sizes(const Columns& columns, const GridRow& header,
                            const ReadOptions& options) {
  const Places places = places_of(columns, Role::kWidth, Role::kSize);
  const std::size_t needed = size_roles(*options.problem).size();
  std::vector<Choice> choices = other_problems(places.size(), *options.problem);
  constexpr std::size_t kMostWeighed = 5;
  for (unsigned kept = 1; places.size() <= kMostWeighed && kept < 1U << places.size(); ++kept) {
    Columns some = columns;
    std::string title;
    for (std::size_t index = 0; index < places.size(); ++index) {
      if ((kept >> index & 1U) == 0)
        some[places[index]].role = Role::kSkip;
      else
        title += (title.empty() ? "use " : " and ") + in_quotes(header.cell(places[index]));
    }
    if (settle_sizes(some, *options.problem))
      choices.push_back({"columns", columns_text(some), title});
  }
  const std::string question = "line " + std::to_string(header.line) + ": the table has " +
                               counted(places.size(), "column") + " of sizes, where " +
                               std::to_string(needed) + (needed == 1 ? " is" : " are") + " needed";
  if (choices.empty())
    throw InputError(question + "; head them width and height, or name all columns with --columns");
  throw Ambiguity(question, std::move(choices));
}

Columns given_columns(const ReadOptions& options) {
  Columns columns = parse_columns(options.columns);
  keep_one(columns, Role::kLabel, Role::kRemark);
  if (!settle_sizes(columns, *options.problem))
    throw InputError("--columns must name each size of the problem " +
                     std::string(options.problem->name) + " once");
  return columns;
}

/// What a column of a table without a header is like.
struct Profile {
  std::size_t filled = 0;
  std::size_t numbers = 0;
  std::size_t terms = 0;
  std::size_t answers = 0;
  bool whole = true;
  bool counts_up = true;
  double first = 0;
  double sum = 0;

  /// An unusable cell counts as a number, so that its column is refused and not passed over.
  void see(std::string_view cell, CellFacts facts) {
    if (cell.empty()) return;
    double value = 0;
    const std::size_t lengths = facts.is_unusable() ? 1 : lengths_in(cell, &value);
    if (filled == 0) first = value;
    counts_up =
        counts_up && lengths == 1 && first <= 1 && value == first + static_cast<double>(filled);
    whole = whole && cell.find_first_not_of("0123456789") == std::string_view::npos;
    ++filled;
    numbers += lengths == 1 ? 1 : 0;
    terms += lengths > 1 ? 1 : 0;
    answers += lengths == 0 && parse_yes_or_no(cell) ? 1 : 0;
    sum += value;
  }

  [[nodiscard]] Role role() const {
    if (filled == 0) return Role::kSkip;
    if (2 * terms >= filled) return Role::kSize;
    if (2 * numbers >= filled) return Role::kLength;
    return answers == filled && filled > 1 ? Role::kRotate : Role::kLabel;
  }
};

Columns assign(Columns columns, const Places& numeric, const std::vector<Role>& roles) {
  for (std::size_t index = 0; index < numeric.size(); ++index)
    columns[numeric[index]].role = index < roles.size() ? roles[index] : Role::kSkip;
  return columns;
}

}  // namespace

bool holds_size(std::string_view cell) {
  return lengths_in(cell) > 0;
}

bool is_header(const GridRow& row) {
  for (std::size_t place = 0; place < row.cells.size(); ++place) {
    if (row.has_own(place) && holds_size(row.cells[place])) return false;
  }
  return std::any_of(row.cells.begin(), row.cells.end(),
                     [](auto& cell) { return is_size(column_headed(cell).role); });
}

std::vector<Column> columns_by_header(const GridRow& header, const ReadOptions& options,
                                      std::vector<std::string>& notes) {
  Columns columns;
  for (const std::string& cell : header.cells) columns.push_back(column_headed(cell));
  if (!options.columns.empty()) {
    Columns given = given_columns(options);
    for (std::size_t place = 0; place < std::min(given.size(), columns.size()); ++place)
      given[place].unit = columns[place].unit;
    given.resize(std::max(given.size(), columns.size()));
    return given;
  }
  const Columns headed = columns;
  // Beside a width and a height, a size or a weight is something else.
  if (places_of(columns, Role::kWidth, Role::kLength).size() >=
      size_roles(*options.problem).size()) {
    for (const std::size_t place : places_of(columns, Role::kSize, Role::kSize))
      columns[place].role = Role::kSkip;
  }
  keep_one(columns, Role::kQuantity, Role::kQuantity);
  keep_one(columns, Role::kRotate, Role::kLocked);
  keep_one(columns, Role::kLabel, Role::kRemark);
  if (Columns settled = columns; !settle_sizes(settled, *options.problem))
    ask_sizes(columns, header, options);
  settle_sizes(columns, *options.problem);
  std::string unused;
  for (const std::size_t place : places_of(columns, Role::kSkip, Role::kSkip)) {
    if (!header.cells[place].empty() && headed[place].role != Role::kRemark)
      unused += (unused.empty() ? "" : ", ") + in_quotes(header.cells[place]);
  }
  if (!unused.empty()) notes.push_back("these columns are not used: " + unused);
  return columns;
}

std::vector<Column> columns_by_content(std::span<const GridRow> rows, const ReadOptions& options,
                                       std::vector<std::string>& notes) {
  if (!options.columns.empty()) return given_columns(options);
  constexpr std::size_t kMostRowsSeen = 2'000;
  std::vector<Profile> profiles;
  for (const GridRow& row : rows.first(std::min(rows.size(), kMostRowsSeen))) {
    profiles.resize(std::max(profiles.size(), row.cells.size()));
    for (std::size_t place = 0; place < row.cells.size(); ++place)
      profiles[place].see(row.cells[place], row.fact(place));
  }
  Columns columns;
  for (const Profile& profile : profiles) columns.push_back({profile.role()});
  keep_one(columns, Role::kLabel, Role::kLabel);
  keep_one(columns, Role::kSize, Role::kSize);
  keep_one(columns, Role::kRotate, Role::kRotate);
  Places numeric = places_of(columns, Role::kLength, Role::kLength);
  const bool in_one_cell = !places_of(columns, Role::kSize, Role::kSize).empty();
  const std::vector<Role> sizes = in_one_cell ? std::vector<Role>() : size_roles(*options.problem);
  if (numeric.size() == sizes.size()) return assign(columns, numeric, sizes);
  const std::string line = "line " + std::to_string(rows[0].line) + ": ";
  std::vector<Choice> choices = other_problems(numeric.size(), *options.problem);
  if (numeric.size() < sizes.size()) {
    const std::string missing =
        line + std::string(options.problem->sizes.back().phrase) + " is missing";
    if (choices.empty()) throw InputError(missing);
    throw Ambiguity(missing, std::move(choices));
  }
  if (profiles[numeric[0]].counts_up && profiles[numeric[0]].filled >= 3) {
    columns[numeric[0]].role = Role::kSkip;
    numeric.erase(numeric.begin());
  }
  std::vector<Role> last = sizes;
  last.push_back(Role::kQuantity);
  std::vector<Role> first = sizes;
  first.insert(first.begin(), Role::kQuantity);
  const auto counts = [&](std::size_t place) {
    const auto larger = [&](std::size_t other) {
      return other == place || profiles[other].sum > 3 * profiles[place].sum;
    };
    return profiles[place].whole && std::all_of(numeric.begin(), numeric.end(), larger);
  };
  if (numeric.size() == sizes.size() ||
      (numeric.size() == last.size() && (counts(numeric.back()) || counts(numeric[0])))) {
    columns = assign(columns, numeric,
                     numeric.size() == sizes.size() || counts(numeric.back()) ? last : first);
    notes.push_back("there is no header, so the columns are taken as " + columns_text(columns));
    return columns;
  }
  choices.insert(
      choices.begin(),
      {{"columns", columns_text(assign(columns, numeric, last)), "sizes, then the quantity"},
       {"columns", columns_text(assign(columns, numeric, first)), "the quantity, then sizes"},
       {"columns", columns_text(assign(columns, numeric, sizes)),
        "sizes, then numbers that do not matter"}});
  throw Ambiguity(line + "the columns have no header, and there are more numbers than sizes",
                  std::move(choices));
}

}  // namespace packproof
