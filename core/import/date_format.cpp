#include "core/import/date_format.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "core/text/text.hpp"

namespace packproof {
namespace {

/// Takes a section off a code in lower case. Returns its symbols, without literal text, colours,
/// locales and conditions.
std::string take_section(std::string_view& code) {
  std::string symbols;
  while (!code.empty() && !take_prefix(code, ";")) {
    if (take_prefix(code, "\"")) {
      take_until(code, '"');
    } else if (take_prefix(code, "[")) {
      const std::string_view inside = take_until(code, ']');
      if (inside.find_first_not_of("hms") == std::string_view::npos) symbols += inside;  // Elapsed.
    } else {
      // These take the next character as it is: to show it, for its width, or to fill the cell.
      const bool escape = code.find_first_of("\\_*") == 0;
      if (!escape) symbols += code.front();
      code.remove_prefix(std::min<std::size_t>(code.size(), escape ? 2 : 1));
    }
  }
  return symbols;
}

bool shows_date(std::string symbols) {
  const auto has = [&](std::string_view part) { return symbols.find(part) != std::string::npos; };
  // Some programs write General in their own language, as "G/標準" or "Standard".
  if (has("general") || has("g/") || has("standard")) return false;
  if (const std::size_t at = symbols.find("s.0"); at != std::string::npos)
    symbols.erase(at + 1, symbols.find_first_not_of('0', at + 2) - at - 1);  // Parts of a second.
  // Beside digits, letters are an exponent, or a unit that lacks its quotation marks.
  if (symbols.find_first_of("0#?") != std::string::npos) return false;
  // After the usual five: eras, the Buddhist year, the weekday, and the Thai letters.
  constexpr std::array<std::string_view, 15> kParts = {"y",   "m", "d", "h", "s", "e", "g", "bb",
                                                       "aaa", "ว", "ด", "ป", "ช", "น", "ท"};
  return std::any_of(kParts.begin(), kParts.end(), has);
}

}  // namespace

bool is_built_in_date_format(unsigned id) {
  // 27 to 36 and 50 to 58 are Chinese, Japanese and Korean; 71 to 81 are Thai.
  constexpr std::array<std::pair<unsigned, unsigned>, 5> kRanges{
      {{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}}};
  return std::any_of(kRanges.begin(), kRanges.end(),
                     [&](auto range) { return range.first <= id && id <= range.second; });
}

bool is_date_format(std::string_view code) {
  const std::string lower = lower_case(code);
  const auto has = [&](std::string_view part) { return lower.find(part) != std::string::npos; };
  // The first section shows positive numbers, unless conditions choose among them.
  const bool conditional = has("[<") || has("[>") || has("[=");
  for (std::string_view rest = lower; !rest.empty();) {
    if (shows_date(take_section(rest))) return true;
    if (!conditional) break;
  }
  return false;
}

}  // namespace packproof
