#pragma once

#include "core/model/drawing.hpp"
#include "core/model/plan.hpp"

namespace packproof {

/// A view from above for each height at which some boxes begin, the lowest first.
[[nodiscard]] Drawing draw_levels(const Job& job, const Plan& plan);

}  // namespace packproof
