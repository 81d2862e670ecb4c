#include "core/io/reader.hpp"

#include <string>

#include "core/io/link.hpp"
#include "core/io/plain_file.hpp"
#include "core/io/text.hpp"

namespace packproof {

Document read_document(std::string_view bytes, Problem problem) {
  const std::string text = decode_text(bytes);
  const std::string_view content = trim(text);
  const bool is_address =
      content.starts_with('#') || content.starts_with("http://") || content.starts_with("https://");
  if (is_address && content.find('\n') == std::string_view::npos &&
      content.find('=') != std::string_view::npos) {
    return read_link(content);
  }
  return read_plain_file(text, problem);
}

}  // namespace packproof
