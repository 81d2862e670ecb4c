#include "core/io/document.hpp"

#include "core/model/input_error.hpp"

namespace packproof {

void validate(const Document& document) {
  try {
    validate(document.job);
  } catch (const InputError& error) {
    const auto item = error.item();
    if (!item || *item >= document.item_lines.size()) throw;
    throw InputError("line " + std::to_string(document.item_lines[*item]) + ": " + error.what(),
                     item);
  }
}

}  // namespace packproof
