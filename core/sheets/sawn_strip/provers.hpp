#pragma once

#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

// Proofs for a strip with guillotine cuts. Each requires a first layout.

/// Finds the least height by GuillotineFit. Requires an instance that it can decide.
[[nodiscard]] std::unique_ptr<Engine> make_sawn_prover(Incumbent& incumbent);

/// The strip's prover, which allows any layout, so that its bounds hold here too. Of its layouts
/// this takes those that a saw can cut, and it ends when the free optimum is known.
[[nodiscard]] std::unique_ptr<Engine> make_free_prover(Incumbent& incumbent);

}  // namespace packproof
