#pragma once

#include <vector>

#include "core/model/bound.hpp"
#include "core/model/findings.hpp"
#include "core/model/problem.hpp"

namespace packproof {

/// A proof as a bound that can be listed and explained. Its witness is the types with a price.
/// Requires an argument that the problem has.
[[nodiscard]] Bound bound_of(const Proof& proof, const Problem& problem);

/// `bounds`, then one for each proof.
[[nodiscard]] std::vector<Bound> with_proofs(std::vector<Bound> bounds, const Findings& findings,
                                             const Problem& problem);

}  // namespace packproof
