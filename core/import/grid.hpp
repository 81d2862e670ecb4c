#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace packproof {

/// A row that has something in it. Empty cells at its end are left out.
struct GridRow {
  std::size_t line = 0;
  std::vector<std::string> cells;
  bool after_gap = false;  ///< An empty row comes before it.

  [[nodiscard]] std::string_view cell(std::size_t column) const {
    return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
  }
};

using Grid = std::vector<GridRow>;

constexpr std::size_t kMostColumns = 256;

/// Splits text into trimmed cells, as far as `most_rows`. A cell that begins with a quotation mark
/// may hold delimiters, line ends and doubled marks. A blank as the delimiter stands for any run of
/// blanks. Throws InputError for a quotation that never ends, and past the limits.
[[nodiscard]] Grid split_grid(std::string_view text, char delimiter,
                              std::size_t most_rows = SIZE_MAX);

}  // namespace packproof
