#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/strip/exact/contiguous.hpp"

namespace packproof {

// The exact methods of the papers, with what each needs around its tree.

/// As in the thesis: Priority Best-Fit and NPS for a first upper bound, L_F1 if asked for, then
/// the tree. Requires a first layout.
[[nodiscard]] std::unique_ptr<Engine> make_branch_bound_method(Incumbent& incumbent,
                                                               std::uint64_t seed,
                                                               bool integer_model);

/// Solves 1CBP, and then goes on with the prover until the layout is optimal too. With `heuristics`
/// the searches of `auto` run beside it, as their layouts are upper bounds for both.
[[nodiscard]] std::unique_ptr<Engine> make_contiguous_method(Incumbent& incumbent,
                                                             std::uint64_t seed,
                                                             ContiguousOptions options,
                                                             bool heuristics);

}  // namespace packproof
