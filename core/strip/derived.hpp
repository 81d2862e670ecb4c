#pragma once

#include <functional>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

// Engines that run another engine on an instance derived from the incumbent's, and bring its
// layouts back.

using EngineFactory = std::function<std::unique_ptr<Engine>(Incumbent&)>;

/// On the instance with every piece fixed the way the user listed it.
///
/// Rotation only adds layouts, but it also doubles the choices, so a search with it can end worse
/// than one without. This keeps the search without it going beside the other. It finishes once its
/// own bound shows that it cannot beat the incumbent; that bound is never passed on.
[[nodiscard]] std::unique_ptr<Engine> make_unturned(Incumbent& incumbent,
                                                    const EngineFactory& make_engine);

/// On what is left after the reductions; what a complete search proves there is passed on too. The
/// incumbent's bound must be at least reduced_bound.
[[nodiscard]] std::unique_ptr<Engine> make_reduced(Incumbent& incumbent,
                                                   const EngineFactory& make_engine);

}  // namespace packproof
