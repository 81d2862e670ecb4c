#pragma once

#include <optional>
#include <string_view>

#include "core/model/plan.hpp"

namespace packproof {

/// What a result file says, before anyone has checked it.
struct Claim {
  Plan plan;
  std::optional<Measure> width;
  std::optional<Measure> lower_bound;
  bool optimal = false;
};

/// Reads the JSON of `packproof solve --json`, numbers exactly. It needs `height`, and `placements`
/// with `item`, `x`, `y`, `width` and `height`; it skips fields it does not know. Throws
/// InputError.
[[nodiscard]] Claim read_claim(std::string_view bytes);

}  // namespace packproof
