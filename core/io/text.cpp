#include "core/io/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdio>

#include "core/model/input_error.hpp"

namespace packproof {
namespace {

constexpr std::string_view kBlanks = " \t\n";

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

std::string from_utf16(std::string_view bytes, bool big_endian) {
  if (bytes.size() % 2 != 0) throw InputError("the UTF-16 text is cut off in a character");
  const auto unit = [&](std::size_t at) -> std::uint32_t {
    const auto first = static_cast<unsigned char>(bytes[at]);
    const auto second = static_cast<unsigned char>(bytes[at + 1]);
    return big_endian ? first * 256U + second : second * 256U + first;
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    std::uint32_t code = unit(at);
    if (code >> 10U == 0x36 && at + 2 < bytes.size() && unit(at + 2) >> 10U == 0x37) {
      at += 2;
      code = 0x10000 + ((code & 0x3FFU) << 10U) + (unit(at) & 0x3FFU);
    }
    append_utf8(text, code);
  }
  return text;
}

/// The length of the well-formed UTF-8 character that `text` starts with, or 0.
std::size_t character_length(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) return 1;
  const std::size_t length = 2 + (lead >= 0xE0 ? 1 : 0) + (lead >= 0xF0 ? 1 : 0);
  if (lead < 0xC2 || lead > 0xF4 || text.size() < length) return 0;
  std::uint32_t code = lead & (0x7FU >> length);
  for (const char letter : text.substr(1, length - 1)) {
    const auto byte = static_cast<unsigned char>(letter);
    if ((byte & 0xC0U) != 0x80) return 0;
    code = code << 6U | (byte & 0x3FU);
  }
  const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
  return overlong || code >> 11U == 0x1B || code > 0x10FFFF ? 0 : length;
}

std::string normalise(std::string_view rest) {
  constexpr char kEndOfFile = 0x1A;  // DOS editors end a file with it.
  if (rest.ends_with(kEndOfFile)) rest.remove_suffix(1);
  if (std::any_of(rest.begin(), rest.end(), [](char byte) { return byte >= 0 && byte < '\t'; })) {
    throw InputError("this is not a text file; give a list of sizes as UTF-8 text");
  }
  std::string text;
  text.reserve(rest.size());
  while (!rest.empty()) {
    const std::size_t length = rest.starts_with("\r\n") ? 2 : character_length(rest);
    if (length == 0) {
      throw InputError("line " + std::to_string(1 + std::count(text.begin(), text.end(), '\n')) +
                       ": the text is not UTF-8; save the file as UTF-8");
    }
    const std::string_view character = rest.substr(0, length);
    rest.remove_prefix(length);
    if (character.front() == '\r') {
      text += '\n';
    } else if (character == "\u00A0") {
      text += ' ';
    } else if (character != "\uFEFF") {
      text += character;
    }
  }
  return text;
}

}  // namespace

std::string decode_text(std::string_view bytes) {
  if (bytes.size() > kMaxTextBytes) throw InputError("the input is larger than the limit of 64 MB");
  const bool big_endian = bytes.starts_with("\xFE\xFF");
  if (big_endian || bytes.starts_with("\xFF\xFE")) return normalise(from_utf16(bytes, big_endian));
  return normalise(bytes);
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const std::size_t length = character_length(text);
    if (length == 0) return false;
    text.remove_prefix(length);
  }
  return true;
}

std::string_view trim(std::string_view text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(kBlanks)));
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

std::string grouped(std::uint64_t number) {
  std::string digits = std::to_string(number);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
  return digits;
}

std::string counted(std::uint64_t number, std::string_view noun) {
  return grouped(number) + ' ' + std::string(noun) + (number == 1 ? "" : "s");
}

}  // namespace packproof
