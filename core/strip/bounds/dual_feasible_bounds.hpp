#pragma once

#include <cstddef>
#include <vector>

#include "core/model/bound.hpp"
#include "core/model/instance.hpp"

namespace packproof {

constexpr std::size_t kDualFeasibleEffort = 600'000;

/// In a wider strip the functions' values could pass 64 bits. No job has one.
constexpr Length kWidestForDualFeasible = 10'000'000'000'000;

/// The best bound ⌈Σ f(width) · height / f(W)⌉ of each of the four families, and the best of their
/// compositions with f². A piece that may turn counts the way round that gives less.
///
/// The parameters are the paper's: 1 to W for f¹, and for the rest each width, or what it leaves
/// of the strip, up to W / 2. `effort` limits the terms that are summed; where that is too few for
/// all parameters, an even sample of them is tried.
[[nodiscard]] std::vector<Bound> dual_feasible_bounds(const StripInstance& instance,
                                                      std::size_t effort = kDualFeasibleEffort);

}  // namespace packproof
