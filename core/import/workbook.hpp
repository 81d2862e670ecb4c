#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace packproof {

/// A worksheet as tab-separated text, a line for each row.
struct Worksheet {
  std::string name;
  std::string text;
};

[[nodiscard]] inline bool is_workbook(std::string_view bytes) {
  return bytes.starts_with("PK\x03\x04");
}

/// The visible sheets of an .xlsx file that hold a number. A formula gives its saved value, and a
/// date gives words, so that it cannot pass for a size. Throws InputError if there is none.
[[nodiscard]] std::vector<Worksheet> read_workbook(std::string_view bytes);

}  // namespace packproof
