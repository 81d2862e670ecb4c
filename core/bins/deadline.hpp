#pragma once

#include <cstdint>
#include <memory>

#include "core/strip/derived.hpp"

namespace packproof {

/// Which end of the gap a search for the makespan works from.
enum class DeadlineEnd : std::uint8_t { kSchedule, kBound };

/// For machines: supposes a deadline, and runs an engine for bins of that capacity until it packs
/// them into as many bins as there are machines, or proves that it takes more.
///
/// The deadline's distance from its end of the gap doubles after each such answer, and shrinks when
/// one is long in coming. Requires a first layout, and a bound of at least the longest piece.
[[nodiscard]] std::unique_ptr<Engine> make_deadline_search(Incumbent& incumbent, DeadlineEnd end,
                                                           EngineFactory make_engine);

}  // namespace packproof
