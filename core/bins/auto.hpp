#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/engine/worker_id.hpp"

namespace packproof {

/// The default method for bins: first fit decreasing, then the refilling search and the LP dive,
/// and on the worker that proves a complete search.
[[nodiscard]] std::unique_ptr<Engine> make_bin_auto(Incumbent& incumbent, std::uint64_t seed,
                                                    WorkerId worker);

/// The default method for machines: longest first, then tabu search, and beside it the method for
/// bins with a supposed makespan as the capacity. That finds a schedule, or proves there is none.
[[nodiscard]] std::unique_ptr<Engine> make_machine_auto(Incumbent& incumbent, std::uint64_t seed,
                                                        WorkerId worker);

}  // namespace packproof
