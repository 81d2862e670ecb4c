#pragma once

#include <memory>

#include "core/bins/search/completion.hpp"
#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// Asks a Completion whether the incumbent's bound can be reached, and raises the bound if not.
/// It prunes by the LP's prices once the findings have them. Requires a first layout.
[[nodiscard]] std::unique_ptr<Engine> make_bin_prover(Incumbent& incumbent,
                                                      CompletionRules rules = {});

}  // namespace packproof
