#pragma once

#include <functional>
#include <memory>
#include <span>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"

namespace packproof {

/// Solves each material of an instance with an engine and an incumbent of its own, in turns. It
/// joins their layouts and adds their bounds; and it takes apart what other workers bring, so that
/// each material keeps the best that any of them has found. `bounds` has a first one for each.
[[nodiscard]] std::unique_ptr<Engine> make_by_material(
    Incumbent& incumbent, std::span<const Length> bounds,
    const std::function<std::unique_ptr<Engine>(Incumbent&)>& make_engine);

}  // namespace packproof
