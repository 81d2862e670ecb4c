#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/plan.hpp"

namespace packproof {

/// What is written on a piece: its label, if it has one, and its size.
[[nodiscard]] std::vector<std::string> captions_of(const Job& job, std::uint32_t item);

/// How wide a line is in letters of height 1. The reader's font is not known, so it is generous.
[[nodiscard]] double estimated_width(std::string_view line);

/// The height of letters at which these lines fit the rectangle, but at most `most`.
[[nodiscard]] double letter_height(const std::vector<std::string>& lines, double width,
                                   double height, double most);

}  // namespace packproof
