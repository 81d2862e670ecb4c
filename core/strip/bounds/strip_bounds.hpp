#pragma once

#include <vector>

#include "core/model/bound.hpp"
#include "core/model/instance.hpp"

namespace packproof {

/// The least sum of the pieces' heights that is at least `bound`, which must be valid.
/// A layout pushed down has such a sum as its height.
[[nodiscard]] Bound height_sum_bound(const StripInstance& instance, const Bound& bound);

/// Raises a valid bound by turning the question round: the pieces fit under a height only if, with
/// the axes exchanged, a strip of that width needs no more than the real width. Each height that
/// the direct bounds refute so is too low; they are found by doubling steps and then bisection.
[[nodiscard]] Bound transposed_bound(const StripInstance& instance, Length bound);

/// The pieces that the reductions fix, plus the best direct bound of the rest.
[[nodiscard]] Bound reduced_bound(const StripInstance& instance);

/// Every quick bound, the simplest first. Each limits its own effort, so that together they take
/// milliseconds on a short list and near-linear time on a long one.
[[nodiscard]] std::vector<Bound> strip_bounds(const StripInstance& instance);

}  // namespace packproof
