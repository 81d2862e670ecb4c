#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/model/instance.hpp"
#include "core/strip/reduce/subset_sums.hpp"

namespace packproof {

// Any layout can be pushed left and down until each piece touches another or an edge. Then every
// coordinate is a sum of the sizes of other pieces: a normal pattern.

/// What is left of an allowance of SubsetSums::effort, shared by the calls of one computation.
using Allowance = std::int64_t;
constexpr Allowance kNormalPatternAllowance = 400'000;

struct SumsQuery {
  Axis axis = Axis::kAcross;
  Length limit = 0;
  std::optional<std::uint32_t> without = std::nullopt;  ///< Leave out one piece of this type.
  std::optional<Length> enough = std::nullopt;          ///< Stop early once this is a sum.
};

/// The sums of the pieces' sizes along an axis, each piece either way round if it may turn.
/// Nothing if they are too many or the allowance runs out.
[[nodiscard]] std::optional<SubsetSums> size_sums(const std::vector<ItemType>& types,
                                                  const SumsQuery& query, Allowance& allowance);

/// The coordinates that a piece of this type needs along an axis of length `extent`.
[[nodiscard]] std::optional<SubsetSums> normal_patterns(const StripInstance& instance,
                                                        std::uint32_t type, Axis axis,
                                                        Length extent);

}  // namespace packproof
