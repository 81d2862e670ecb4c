#pragma once

#include <string_view>

#include "core/io/document.hpp"

namespace packproof {

/// Reads the bytes of a file or of the clipboard: a plain file or a link. Throws InputError.
[[nodiscard]] Document read_document(std::string_view bytes, Problem problem = Problem::kStrip);

/// The same for pasted text. A column of single sizes is taken as it stands, unless it begins with
/// a header that counts its rows exactly.
[[nodiscard]] Document read_pasted(std::string_view bytes, Problem problem);

}  // namespace packproof
