#include "core/model/input_error.hpp"

#include <algorithm>

namespace packproof {

std::string printable(std::string_view text) {
  std::string result(text);
  for (std::size_t at = 0; at < result.size(); ++at) {
    const auto byte = static_cast<unsigned char>(result[at]);
    if (byte < 0x20 || byte == 0x7F) result[at] = ' ';
    // U+0080 to U+009F are controls too.
    if (at > 0 && result[at - 1] == '\xC2' && byte < 0xA0) result[at - 1] = result[at] = ' ';
  }
  return result;
}

std::string in_quotes(std::string_view text) {
  std::size_t end = std::min<std::size_t>(text.size(), 40);
  while (end < text.size() && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U) ++end;
  return '"' + printable(text.substr(0, end)) + (end < text.size() ? "...\"" : "\"");
}

}  // namespace packproof
