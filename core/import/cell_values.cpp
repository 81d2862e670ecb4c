#include "core/import/cell_values.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "core/import/vocabulary.hpp"
#include "core/text/text.hpp"

namespace packproof {

std::optional<bool> parse_yes_or_no(std::string_view text) {
  if (cell_means(text, Meaning::kYes)) return true;
  return cell_means(text, Meaning::kNo) ? std::optional(false) : std::nullopt;
}

std::optional<Grain> parse_direction(std::string_view text) {
  const std::string_view first = trim(take_until(text, ','));
  while (!text.empty()) {
    if (trim(take_until(text, ',')) != first) return std::nullopt;
  }
  if (cell_means(first, Meaning::kNo)) return Grain::kNone;
  if (cell_means(first, Meaning::kAcross)) return Grain::kAcross;
  return cell_means(first, Meaning::kAlong) ? std::optional(Grain::kAlong) : std::nullopt;
}

std::optional<RowKind> parse_row_kind(std::string_view text) {
  if (cell_means(text, Meaning::kPart)) return RowKind::kPart;
  if (cell_means(text, Meaning::kStock)) return RowKind::kStock;
  const std::vector<std::string> words = words_in(text);
  const auto band = [](const std::string& word) { return means(word, Meaning::kBanding); };
  if (words.size() <= 2 && std::any_of(words.begin(), words.end(), band)) return RowKind::kBanding;
  return std::nullopt;
}

std::string_view without_about(std::string_view text) {
  return take_prefix(text, "~") || take_prefix(text, "≈") ? skip_blanks(text) : text;
}

}  // namespace packproof
