#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

// The PatternLp finds its columns by a heuristic, so its cost is no bound. Its prices become one
// once something exact says what the dearest sheet is worth at them. Each engine gives up as soon
// as the LP shows that it cannot pass the incumbent's bound.

/// By the table over guillotine cuts of stock_certificate.hpp, which gives a certificate. The table
/// takes any number of each piece, so this is for large quantities. Requires guillotine cuts.
[[nodiscard]] std::unique_ptr<Engine> make_cutting_table_bound(Incumbent& incumbent,
                                                               std::uint64_t seed);

/// By DearestSheet, whose finds are columns too. It keeps to quantities and stages, and is for
/// sheets of up to about ten pieces that matter.
[[nodiscard]] std::unique_ptr<Engine> make_sheet_search_bound(Incumbent& incumbent,
                                                              std::uint64_t seed);

}  // namespace packproof
