#include "core/import/column_profile.hpp"

#include <algorithm>

#include "core/import/cell_values.hpp"
#include "core/io/amount.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

/// 0 for none, 1 for a length, and more for lengths with an x between.
std::size_t lengths_in(std::string_view cell, double* value) {
  try {
    cell = without_about(cell);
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

}  // namespace

void Profile::see(std::string_view cell, CellFacts facts) {
  if (cell.empty()) return;
  double value = 0;
  const std::size_t lengths = facts.is_unusable() ? 1 : lengths_in(cell, &value);
  if (filled == 0) first = value;
  counts_up =
      counts_up && lengths == 1 && first <= 1 && value == first + static_cast<double>(filled);
  whole = whole && cell.find_first_not_of("0123456789") == std::string_view::npos;
  ++filled;
  numbers += int{lengths == 1};
  terms += int{lengths > 1};
  sum += value;
  const auto answer = parse_yes_or_no(cell);
  answers += int{answer.has_value()};
  noes += int{answer == false};
  const auto kind = lengths == 0 ? parse_row_kind(cell) : std::nullopt;
  kinds += int{kind.has_value()};
  stock_words += int{kind == RowKind::kStock};
  if (values.size() < kMostValues) values.emplace(cell);
  crosses += int{take_times_sign(cell) && cell.empty()};
}

std::vector<Profile> profiles_of(std::span<const GridRow> rows, std::size_t columns) {
  constexpr std::size_t kMostRowsSeen = 2'000;
  std::vector<Profile> profiles(columns);
  for (const GridRow& row : rows.first(std::min(rows.size(), kMostRowsSeen))) {
    profiles.resize(std::max(profiles.size(), row.cells.size()));
    for (std::size_t place = 0; place < row.cells.size(); ++place)
      profiles[place].see(row.cells[place], row.fact(place));
  }
  return profiles;
}

bool holds_size(std::string_view cell) {
  return lengths_in(cell, nullptr) > 0;
}

}  // namespace packproof
