#include "core/model/proven_bounds.hpp"

#include <algorithm>
#include <string_view>

namespace packproof {

Bound bound_of(const Proof& proof, const Problem& problem) {
  if (proof.argument == Argument::kMaterials)
    return {name_of(proof.argument), "Each material, with its proofs",
            "Materials share nothing, so their bounds add up. An LP or a complete search has "
            "raised that of some.",
            proof.height};
  const ProofWords& words =
      *std::find_if(problem.bounds.proofs.begin(), problem.bounds.proofs.end(),
                    [&](const ProofWords& one) { return one.argument == proof.argument; });
  Bound bound{name_of(proof.argument), words.title, words.reason, proof.height};
  if (!proof.certificate) return bound;
  const std::vector<Price>& prices = proof.certificate->prices;
  for (std::uint32_t type = 0; type < prices.size(); ++type) {
    if (prices[type] != Price{} &&
        (proof.certificate->lane_prices.empty() || proof.certificate->lane_prices[type] != Price{}))
      bound.witness.push_back(type);
  }
  if (bound.witness.size() == prices.size()) bound.witness.clear();
  return bound;
}

std::vector<Bound> with_proofs(std::vector<Bound> bounds, const Findings& findings,
                               const Problem& problem) {
  for (const Proof& proof : findings.proofs) bounds.push_back(bound_of(proof, problem));
  return bounds;
}

}  // namespace packproof
