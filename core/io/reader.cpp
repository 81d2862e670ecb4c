#include "core/io/reader.hpp"

#include <string>

#include "core/io/link.hpp"
#include "core/io/plain_file.hpp"
#include "core/io/text.hpp"
#include "core/model/input_error.hpp"

namespace packproof {
namespace {

bool is_link(std::string_view text) {
  text = trim(text);
  const bool is_address =
      text.starts_with('#') || text.starts_with("http://") || text.starts_with("https://");
  return is_address && text.find('\n') == std::string_view::npos &&
         text.find('=') != std::string_view::npos;
}

}  // namespace

Document read_document(std::string_view bytes, Problem problem) {
  const std::string text = decode_text(bytes);
  return is_link(text) ? read_link(trim(text)) : read_plain_file(text, problem);
}

Document read_pasted(std::string_view bytes, Problem problem) {
  try {
    return read_document(bytes, problem);
  } catch (const InputError&) {
    const std::string text = decode_text(bytes);
    if (!is_linear(problem) || is_link(text)) throw;
    return read_plain_file(text, problem, true);
  }
}

}  // namespace packproof
