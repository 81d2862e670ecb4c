#pragma once

#include <string_view>

#include "core/io/document.hpp"

namespace packproof {

/// Reads the plain file: the number of rows, the strip width, then a row for each item.
///
/// A row is `w h`, or `WxH*QUANTITY label` with the last two parts optional. The two header lines
/// may be left out together. Blank lines and lines that start with # are skipped. A third number in
/// a row is refused, because other programs mean an id, a quantity or a value by it.
///
/// Boxes have a depth after each width. Bins and machines have one size a row, which looks like the
/// header; `rows_only` says that there is none.
///
/// Requires the result of decode_text. Throws an InputError that names the line.
[[nodiscard]] Document read_plain_file(std::string_view text, Problem problem = Problem::kStrip,
                                       bool rows_only = false);

/// The job's sizes and width as such a file, without quantities, labels or options.
[[nodiscard]] std::string write_plain_file(const StripJob& job);

}  // namespace packproof
