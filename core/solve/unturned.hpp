#pragma once

#include <functional>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// Runs an engine on the instance with every piece fixed the way the user listed it.
///
/// Rotation only adds layouts, but it also doubles the choices, so a search with it can end worse
/// than one without. This keeps the search without it going beside the other. It finishes once its
/// own bound shows that it cannot beat the incumbent; that bound is never passed on.
[[nodiscard]] std::unique_ptr<Engine> make_unturned(
    Incumbent& incumbent, const std::function<std::unique_ptr<Engine>(Incumbent&)>& make_engine);

}  // namespace packproof
