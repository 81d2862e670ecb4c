#pragma once

#include <string>

#include "core/model/result.hpp"

namespace packproof {

/// The result as an SVG element. Its coordinates are in the job's unit, and with a unit it has its
/// real size. Each piece is a `rect` with a `data-item` and its label as a `title`.
[[nodiscard]] std::string write_svg(const Job& job, const Result& result);

}  // namespace packproof
