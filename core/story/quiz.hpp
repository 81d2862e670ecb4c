#pragma once

#include <cstdint>
#include <string_view>

#include "core/story/story.hpp"

namespace packproof {

/// Makes a small random instance, and a question on it that the solver answers. The kinds are
/// optimum, levels, bottom-left, gap, bounds, rounding, reductions, annealing, parents, reserve,
/// matrix, slices and bins. Throws InputError for another.
[[nodiscard]] Quiz make_quiz(std::string_view kind, std::uint64_t seed);

}  // namespace packproof
