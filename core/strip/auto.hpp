#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/engine/worker_id.hpp"

namespace packproof {

/// The strip's Opener: best-fit.
[[nodiscard]] std::unique_ptr<Engine> open_strip(Incumbent& incumbent);

/// A complete search's share of the proving worker's work, beside 1 for the other searches.
[[nodiscard]] double prover_share(std::int64_t pieces, WorkerId worker);

/// The searches for lower layouts, in a portfolio on the reduced instance. With rotation, half of
/// the work goes to the same without it.
[[nodiscard]] std::unique_ptr<Engine> make_heuristics(Incumbent& incumbent, std::uint64_t seed);

/// The default method for strips: those searches and, on the worker that proves, the LP bound and
/// the prover beside them. Nothing starts before there is a first layout.
[[nodiscard]] std::unique_ptr<Engine> make_auto(Incumbent& incumbent, std::uint64_t seed,
                                                WorkerId worker = {});

}  // namespace packproof
