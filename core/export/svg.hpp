#pragma once

#include <string>
#include <string_view>

#include "core/model/result.hpp"

namespace packproof {

/// The result as an SVG element. Its coordinates are in the job's unit, and with a unit it has its
/// real size. Each piece is a `rect` with a `data-item` and its label as a `title`.
[[nodiscard]] std::string write_svg(const Job& job, const Result& result);

/// Text for XML or HTML. Characters that XML cannot hold become spaces.
[[nodiscard]] std::string escape_markup(std::string_view text);

}  // namespace packproof
