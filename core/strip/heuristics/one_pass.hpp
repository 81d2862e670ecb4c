#pragma once

#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/strip/heuristics/pieces.hpp"
#include "core/strip/heuristics/placement_rules.hpp"

namespace packproof {

/// Sorts the pieces and places each by a rule.
[[nodiscard]] std::unique_ptr<Engine> make_one_pass(Incumbent& incumbent, PlacementRule rule,
                                                    Order order);

}  // namespace packproof
