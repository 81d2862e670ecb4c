#include "core/model/proven_bounds.hpp"

#include <array>
#include <string_view>
#include <utility>

namespace packproof {
namespace {

/// A title and a reason for each argument.
constexpr std::array<std::pair<std::string_view, std::string_view>, kArgumentNames.size()> kWords{{
    {"Priced slices (LP)",
     "Cut any layout into thin slices across the strip, and give each item a price for every slice "
     "that it crosses. No slice can hold more than a certain worth, so it takes this many slices "
     "to hold the worth of all items."},
    {"Priced lanes (LP)",
     "Suppose a lower layout. Cut it into thin lanes along the strip, and give each item a price "
     "for every lane that it crosses. No lane can hold more than a certain worth, so it would take "
     "more lanes than the strip has."},
    {"Sliced items (1CBP)",
     "Let each item be cut into slices that may slide sideways, as long as they stay in "
     "consecutive rows. That only makes packing easier, and a search through all such packings "
     "found none that is lower."},
    {"Complete search",
     "A search went through every way to place the items lower, apart from those that cannot "
     "work or that mirror others, and found none."},
    {"Integer model (trusts the MIP solver)",
     "Let each item be cut into lanes that may slide up and down. An integer programming solver, "
     "working in floating point, found that even then none is lower."},
}};

std::pair<std::string_view, std::string_view> words_for(Argument argument, Problem problem) {
  if (!is_linear(problem)) return kWords[static_cast<std::size_t>(argument)];
  if (argument == Argument::kSearch) {
    return {"Complete search",
            "A search went through every way to do better, apart from those that cannot work, and "
            "found none."};
  }
  if (problem == Problem::kBins) {
    return {"Priced bins (LP)",
            "Give each item a price. No bin can hold more than a certain worth, so it takes this "
            "many bins to hold the worth of all items."};
  }
  return {"Priced machines (LP)",
          "Suppose an earlier finish, and give each item a price. No machine can get through more "
          "than a certain worth by then, so it would take more machines than there are."};
}

}  // namespace

Bound bound_of(const Proof& proof, Problem problem) {
  const auto [title, reason] = words_for(proof.argument, problem);
  Bound bound{name_of(proof.argument), title, reason, proof.height};
  if (!proof.certificate) return bound;
  const std::vector<Price>& prices = proof.certificate->prices;
  for (std::uint32_t type = 0; type < prices.size(); ++type) {
    if (prices[type] != Price{}) bound.witness.push_back(type);
  }
  if (bound.witness.size() == prices.size()) bound.witness.clear();
  return bound;
}

std::vector<Bound> with_proofs(std::vector<Bound> bounds, const Findings& findings,
                               Problem problem) {
  for (const Proof& proof : findings.proofs) bounds.push_back(bound_of(proof, problem));
  return bounds;
}

}  // namespace packproof
