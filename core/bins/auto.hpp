#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/engine/worker_id.hpp"
#include "core/lp/lp_bound.hpp"

namespace packproof {

/// A bin is one slice, so lanes through bins say nothing. The LP is nearly always the whole proof,
/// so it is worth a finer grid.
constexpr LpBoundOptions kBinLp{.along = false, .most_cells = 24'000'000};

/// A machine is one lane.
constexpr LpBoundOptions kMachineLp{.across = false};

// The Openers: first fit decreasing, and longest first.
[[nodiscard]] std::unique_ptr<Engine> open_bins(Incumbent& incumbent);
[[nodiscard]] std::unique_ptr<Engine> open_machines(Incumbent& incumbent);

/// The default method for bins: first fit decreasing, then the refilling search and the LP dive,
/// and on the worker that proves a complete search.
[[nodiscard]] std::unique_ptr<Engine> make_bin_auto(Incumbent& incumbent, std::uint64_t seed,
                                                    WorkerId worker);

/// The default method for machines: longest first, then tabu search, and beside it the method for
/// bins with a supposed makespan as the capacity. That finds a schedule, or proves there is none.
[[nodiscard]] std::unique_ptr<Engine> make_machine_auto(Incumbent& incumbent, std::uint64_t seed,
                                                        WorkerId worker);

}  // namespace packproof
