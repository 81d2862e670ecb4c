#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "core/import/grid.hpp"
#include "core/import/options.hpp"

namespace packproof {

/// A line that says something, without the blanks at its ends.
struct Line {
  std::size_t number = 0;
  std::string_view text;
};

/// Decoded text on its way through the readers.
struct Source {
  std::string_view text;
  const Grid* worksheet;  ///< The cells that the text was made of, if it comes from a workbook.
  /// Without blank lines; and but for a worksheet, without comments that start with #, and the
  /// fences of a code block.
  std::vector<Line> lines;
  const ReadOptions& options;
  AmountReader amounts;
  DecimalMark custom = DecimalMark::kUnknown;  ///< Set by a reader whose format has one.

  /// Throws InputError past the limit on lines.
  Source(std::string_view whole, const ReadOptions& given, DecimalMark mark,
         const Grid* cells = nullptr);
};

[[nodiscard]] std::vector<std::string_view> words_of(std::string_view text);
[[nodiscard]] bool has_digit(std::string_view text);

/// Whether it is digits alone.
[[nodiscard]] bool is_count(std::string_view text);

}  // namespace packproof
