#include "core/import/source.hpp"

#include "core/model/job.hpp"
#include "core/text/text.hpp"

namespace packproof {

Source::Source(std::string_view whole, const ReadOptions& given, DecimalMark mark,
               const Grid* cells)
    : text(whole), worksheet(cells), options(given), amounts(mark) {
  for (std::size_t number = 1; !whole.empty(); ++number) {
    const std::string_view line = trim(take_until(whole, '\n'));
    const bool comment = worksheet == nullptr && (line.starts_with('#') || line.starts_with("```"));
    if (line.empty() || comment) continue;
    if (lines.size() == 2 * kMaxPieces)
      throw InputError("there are more lines than the limit of 2,000,000");
    lines.push_back({number, line});
  }
}

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words;
  for (std::string_view word = take_word(text); !word.empty(); word = take_word(text))
    words.push_back(word);
  return words;
}

bool has_digit(std::string_view text) {
  return text.find_first_of("0123456789") != std::string_view::npos;
}

bool is_count(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

}  // namespace packproof
