#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// Past this many pieces it could not finish.
constexpr std::int64_t kMostPiecesToAssign = 200;

/// A complete search for a better layout on stock. It gives each piece, the largest first, to a
/// sheet in use or to a new one, and asks SheetSets whether the sheet still holds its pieces. While
/// the incumbent leaves pieces out, so may this.
///
/// A sheet that is not decided within some effort counts as fitting, which can only make the search
/// fail to prove. If it ends on such a sheet, it starts again with more effort. Requires a first
/// layout.
[[nodiscard]] std::unique_ptr<Engine> make_assignment_search(Incumbent& incumbent,
                                                             std::uint64_t seed);

}  // namespace packproof
