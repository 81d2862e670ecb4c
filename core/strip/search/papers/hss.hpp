#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

struct HssOptions {
  std::int64_t passive_swaps = 20;  ///< Tried in each neighbourhood.
  std::int64_t mutations = 20;      ///< Steps of the (1+1)-EA after each new list.
};

/// HSS-Λ: local search in neighbourhoods that are judged by a bound before they are searched
/// (Mesyagutov 2010). Pieces do not turn.
///
/// A list of pieces and those that differ from it by passive swaps are a neighbourhood, and none of
/// their next-fit layouts is lower than the list's Λ. So a neighbourhood is searched only if its Λ
/// is at most the current height. New lists come from sequential value correction, and from a
/// (1+1)-EA that mutates the current list.
[[nodiscard]] std::unique_ptr<Engine> make_hss(Incumbent& incumbent, std::uint64_t seed,
                                               HssOptions options);

}  // namespace packproof
