#include "core/text/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdio>
#include <utility>

#include "core/model/input_error.hpp"

namespace packproof {
namespace {

constexpr std::string_view kBlanks = " \t\n";

}  // namespace

void append_utf8(std::string& text, std::uint32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  const unsigned tail = 1U + (code >= 0x800 ? 1 : 0) + (code >= 0x10000 ? 1 : 0);
  text += static_cast<char>((0xFF80U >> tail) | (code >> (6 * tail)));
  for (unsigned left = tail; left-- > 0;) {
    text += static_cast<char>(0x80U | ((code >> (6 * left)) & 0x3FU));
  }
}

std::optional<std::uint32_t> take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) {
    text.remove_prefix(1);
    return lead;
  }
  const std::size_t length = 2 + (lead >= 0xE0 ? 1 : 0) + (lead >= 0xF0 ? 1 : 0);
  if (lead < 0xC2 || lead > 0xF4 || text.size() < length) return std::nullopt;
  std::uint32_t code = lead & (0x7FU >> length);
  for (const char letter : text.substr(1, length - 1)) {
    const auto byte = static_cast<unsigned char>(letter);
    if ((byte & 0xC0U) != 0x80) return std::nullopt;
    code = code << 6U | (byte & 0x3FU);
  }
  const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
  if (overlong || code >> 11U == 0x1B || code > 0x10FFFF) return std::nullopt;
  text.remove_prefix(length);
  return code;
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    if (!take_character(text)) return false;
  }
  return true;
}

bool starts_with_letter(std::string_view text) {
  const std::uint32_t code = text.empty() ? 0 : take_character(text).value_or(0);
  if (code < 0x80) return 'a' <= (code | 0x20U) && (code | 0x20U) <= 'z';
  return code >= 0xC0 && code != 0xD7 && (code < 0x2000 || code > 0x2BFF);
}

std::string lower_case(std::string_view text) {
  std::string lower;
  while (!text.empty()) {
    std::uint32_t code = take_character(text).value_or(0);
    if (code == 0) break;
    const bool latin =
        ('A' <= code && code <= 'Z') || (0xC0 <= code && code <= 0xDE && code != 0xD7);
    if (latin || (0x410 <= code && code < 0x430)) code += 0x20;
    if (0x400 <= code && code < 0x410) code += 0x50;
    append_utf8(lower, code);
  }
  return lower;
}

bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

std::string_view skip_blanks(std::string_view text) {
  return text.substr(std::min(text.size(), text.find_first_not_of(kBlanks)));
}

std::string_view trim(std::string_view text) {
  text = skip_blanks(text);
  return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), part.size() + 1));
  return part;
}

std::string_view take_word(std::string_view& text) {
  text = trim(text);
  const std::string_view word = text.substr(0, text.find_first_of(kBlanks));
  text.remove_prefix(word.size());
  return word;
}

std::uint64_t parse_whole(std::string_view text, std::string_view what, std::uint64_t least,
                          std::uint64_t most) {
  std::uint64_t value = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value);
  if (error != std::errc() || stop != end || value < least || value > most) {
    throw InputError(std::string(what) + " must be a whole number from " + grouped(least) + " to " +
                     grouped(most) + ", not " + in_quotes(text));
  }
  return value;
}

std::string fixed(double value, int decimals) {
  std::array<char, 400> digits{};
  const int length = std::snprintf(digits.data(), digits.size(), "%.*f", decimals, value);
  return {digits.data(), std::min(static_cast<std::size_t>(length), digits.size() - 1)};
}

std::string rounded(double value, int decimals) {
  std::string text = fixed(value, decimals);
  if (decimals > 0) text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return text;
}

std::string capitalised(std::string text) {
  if (text.find_first_of("abcdefghijklmnopqrstuvwxyz") == 0) text[0] += 'A' - 'a';
  return text;
}

std::string sentence(std::string message) {
  message += '.';
  return capitalised(std::move(message));
}

std::string letters_for(std::size_t number) {
  return (number < 26 ? "" : letters_for(number / 26 - 1)) + static_cast<char>('A' + number % 26);
}

std::string grouped(std::uint64_t number) {
  std::string digits = std::to_string(number);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
  return digits;
}

std::string counted(std::uint64_t number, std::string_view noun) {
  return grouped(number) + ' ' + std::string(noun) + (number == 1 ? "" : "s");
}

}  // namespace packproof
