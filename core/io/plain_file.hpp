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
/// Requires the result of decode_text. Throws an InputError that names the line.
[[nodiscard]] Document read_plain_file(std::string_view text, Problem problem = Problem::kStrip);

}  // namespace packproof
