#include "core/solve/auto.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/search/annealer.hpp"
#include "core/search/beam.hpp"
#include "core/search/iterated_best_fit.hpp"
#include "core/search/repack.hpp"
#include "core/solve/derived.hpp"
#include "core/solve/portfolio.hpp"

namespace packproof {
namespace {

struct Shares {
  double beam = 0;
  double repack = 0;
  double anneal = 0;
  double iterated_best_fit = 0;
};

/// Each row adds up to 1. On long lists only best-fit gets through enough layouts to learn from
/// them.
Shares shares_for(std::int64_t pieces) {
  if (pieces <= 300) return {0.72, 0.16, 0.04, 0.08};
  if (pieces <= 3'000) return {0.4, 0.15, 0, 0.45};
  return {0.15, 0.05, 0, 0.8};
}

std::unique_ptr<Engine> make_searches(Incumbent& incumbent, std::uint64_t seed) {
  const StripInstance& instance = incumbent.instance();
  const Shares shares = shares_for(instance.piece_count());
  std::vector<Member> members = {
      {shares.iterated_best_fit,
       [&incumbent, seed] { return make_iterated_best_fit(incumbent, seed); }},
      {shares.beam, [&incumbent, seed] { return make_beam(incumbent, seed + 1); }},
      {shares.repack, [&incumbent, seed] { return make_repack(incumbent, seed + 2); }},
      {shares.anneal, [&incumbent, seed] { return make_annealer(incumbent, seed + 3); }},
  };
  std::erase_if(members, [](const Member& member) { return member.share == 0; });
  if (std::any_of(instance.types.begin(), instance.types.end(),
                  [](const ItemType& type) { return type.may_rotate; })) {
    members.push_back({1, [&incumbent, seed] {
                         return make_unturned(incumbent, [seed](Incumbent& fixed) {
                           return make_auto(fixed, seed);
                         });
                       }});
  }
  return make_portfolio(incumbent, std::move(members));
}

}  // namespace

std::unique_ptr<Engine> make_auto(Incumbent& incumbent, std::uint64_t seed) {
  return make_reduced(incumbent,
                      [seed](Incumbent& reduced) { return make_searches(reduced, seed); });
}

}  // namespace packproof
