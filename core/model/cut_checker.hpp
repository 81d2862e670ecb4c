#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/model/plan.hpp"

namespace packproof {

/// Replays a sheet's cuts, and gives the first reason why they do not make these pieces.
///
/// Each cut must run across the whole of a panel that is loose by then, and takes its kerf. At the
/// end each piece must be a panel of its own, so no cut has touched it, and each offcut another.
/// O(n log n). It shares no code with what works the cuts out.
[[nodiscard]] std::optional<std::string> find_cut_fault(const Job& job, const Plan& plan,
                                                        const Sheet& sheet,
                                                        const std::vector<std::size_t>& pieces);

}  // namespace packproof
