#include "core/strip/auto.hpp"

#include <utility>
#include <vector>

#include "core/boxes/box_search.hpp"
#include "core/engine/portfolio.hpp"
#include "core/lp/lp_bound.hpp"
#include "core/strip/derived.hpp"
#include "core/strip/exact/matrix.hpp"
#include "core/strip/exact/prover.hpp"
#include "core/strip/search/annealer.hpp"
#include "core/strip/search/beam.hpp"
#include "core/strip/search/block_search.hpp"
#include "core/strip/search/iterated_best_fit.hpp"
#include "core/strip/search/large_first.hpp"
#include "core/strip/search/repack.hpp"

namespace packproof {
namespace {

/// Of the searches' work, relative to one another, until the portfolio sees what pays.
struct Shares {
  double beam = 0;
  double repack = 0;
  double anneal = 0;
  double iterated_best_fit = 0;
  double blocks = 0;
  double large_first = 0;
};

/// On long lists only best-fit gets through enough layouts to learn from them.
Shares shares_for(const Incumbent& incumbent) {
  const StripInstance& instance = incumbent.instance();
  const std::int64_t pieces = instance.piece_count();
  Shares shares{0.15, 0.05, 0, 0.8};
  if (pieces <= 3'000) shares = {0.4, 0.15, 0, 0.45};
  if (pieces <= 300) shares = {0.72, 0.16, 0.04, 0.08};
  // Blocks pay most where the bound leaves no room for waste.
  const bool tight = Area{instance.width} * incumbent.lower_bound() == instance.total_area();
  if (pieces <= 1'000 && !instance.any_rotation()) shares.blocks = tight ? 0.3 : 0.02;
  if (pieces > 300 && instance.types.size() <= 5'000 && least_large_area(instance) > 0)
    shares.large_first = 1;
  return shares;
}

/// Of the proving worker's work, beside 1 for the searches. Proofs are likely only on short lists.
double prover_share(std::int64_t pieces, WorkerId worker) {
  const bool alone = worker.count == 1;
  if (pieces <= 24) return alone ? 1 : 8;
  if (pieces <= 40) return alone ? 0.2 : 0.5;
  return alone ? 0.04 : 0.1;
}

std::unique_ptr<Engine> make_searches(Incumbent& incumbent, std::uint64_t seed);

std::vector<Member> searches(Incumbent& incumbent, std::uint64_t seed) {
  const StripInstance& instance = incumbent.instance();
  const Shares shares = shares_for(incumbent);
  std::vector<Member> members = {
      {shares.iterated_best_fit,
       [&incumbent, seed] { return make_iterated_best_fit(incumbent, seed); }},
      {shares.beam, [&incumbent, seed] { return make_beam(incumbent, seed + 1); }},
      {shares.repack, [&incumbent, seed] { return make_repack(incumbent, seed + 2); }},
      {shares.anneal, [&incumbent, seed] { return make_annealer(incumbent, seed + 3); }},
      {shares.blocks, [&incumbent, seed] { return make_block_search(incumbent, seed + 4); }},
      {shares.large_first,
       [&incumbent, seed] { return make_large_first(incumbent, seed + 5, make_searches); }},
  };
  std::erase_if(members, [](const Member& member) { return member.share == 0; });
  double total = 0;
  for (const Member& member : members) total += member.share;
  for (Member& member : members) {
    member.share /= total;
    member.competes = true;
  }
  if (instance.any_rotation()) {
    members.push_back({1, [&incumbent, seed] {
                         return make_unturned(incumbent, [seed](Incumbent& fixed) {
                           return make_heuristics(fixed, seed);
                         });
                       }});
  }
  return members;
}

std::unique_ptr<Engine> make_searches(Incumbent& incumbent, std::uint64_t seed) {
  return make_portfolio(incumbent, searches(incumbent, seed));
}

}  // namespace

std::unique_ptr<Engine> make_heuristics(Incumbent& incumbent, std::uint64_t seed) {
  return make_reduced(incumbent,
                      [seed](Incumbent& reduced) { return make_searches(reduced, seed); });
}

std::unique_ptr<Engine> make_auto(Incumbent& incumbent, std::uint64_t seed, WorkerId worker) {
  if (!worker.proves()) return make_heuristics(incumbent, seed);
  return make_reduced(incumbent, [&incumbent, seed, worker](Incumbent& reduced) {
    std::vector<Member> members = searches(reduced, seed);
    const std::int64_t pieces = reduced.instance().piece_count();
    // The LP works on the whole instance, so that its certificate is one for the user's items.
    members.push_back({incumbent.instance().types.size() <= 300 ? 1 : 0.1,
                       [&incumbent] { return make_lp_bound(incumbent); }});
    if (pieces <= kMostPiecesToProve)
      members.push_back(
          {prover_share(pieces, worker), [&reduced] { return make_prover(reduced); }});
    return make_portfolio(reduced, std::move(members));
  });
}

std::unique_ptr<Engine> make_box_auto(Incumbent& incumbent, std::uint64_t seed, WorkerId worker) {
  std::vector<Member> members = {
      {1, [&incumbent, seed] { return make_box_search(incumbent, seed); }}};
  const std::int64_t pieces = incumbent.instance().piece_count();
  if (worker.proves() && pieces <= 40)
    members.push_back(
        {prover_share(pieces, worker), [&incumbent] { return make_matrix(incumbent); }});
  return make_portfolio(incumbent, std::move(members));
}

}  // namespace packproof
