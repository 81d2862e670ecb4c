#pragma once

#include <optional>
#include <vector>

#include "core/model/instance.hpp"
#include "core/strip/reduce/normal_patterns.hpp"

namespace packproof {

/// A rectangle against the left edge of the strip.
struct Stair {
  Length width = 0;
  Length height = 0;
};

/// Tries to pack, beside a stack of stairs that gets narrower upward, every piece that is narrow
/// enough to stand beside its top stair. Greedy: nothing means only that it did not succeed.
/// Requires stairs wider than half the strip.
[[nodiscard]] std::optional<Layout> fill_niche(const StripInstance& instance,
                                               const std::vector<Stair>& stairs,
                                               Allowance& allowance);

}  // namespace packproof
