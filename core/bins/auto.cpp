#include "core/bins/auto.hpp"

#include <utility>
#include <vector>

#include "core/bins/bin_prover.hpp"
#include "core/bins/deadline.hpp"
#include "core/bins/dive.hpp"
#include "core/bins/refill.hpp"
#include "core/bins/tabu.hpp"
#include "core/engine/portfolio.hpp"
#include "core/lp/lp_bound.hpp"

namespace packproof {

std::unique_ptr<Engine> make_bin_auto(Incumbent& incumbent, std::uint64_t seed, WorkerId worker) {
  const StripInstance& instance = incumbent.instance();
  const bool few_sizes = instance.types.size() <= 1'000;
  std::vector<Member> members;

  members.push_back({worker.proves() && worker.count > 1 ? 0.1 : 0.6,
                     [&incumbent, seed] { return make_refill(incumbent, seed); }});
  if (few_sizes)
    members.push_back({1, [&incumbent, seed] { return make_dive(incumbent, seed + 1); }});
  if (few_sizes && worker.proves() && dive_is_coarse(instance))
    members.push_back({2, [&incumbent] { return make_lp_bound(incumbent); }});
  if (worker.proves() && instance.piece_count() <= 2'000)
    members.push_back({instance.piece_count() <= 80 ? 1 : 0.2,
                       [&incumbent] { return make_bin_prover(incumbent); }});
  return make_portfolio(incumbent, std::move(members));
}

std::unique_ptr<Engine> make_machine_auto(Incumbent& incumbent, std::uint64_t seed,
                                          WorkerId worker) {
  const auto deadlines = [&incumbent, seed, worker](DeadlineEnd end) {
    return make_deadline_search(incumbent, end, [seed, worker](Incumbent& bins) {
      return make_bin_auto(bins, seed, worker);
    });
  };
  std::vector<Member> members = {{0.5, [&incumbent, seed] { return make_tabu(incumbent, seed); }},
                                 {1, [deadlines] { return deadlines(DeadlineEnd::kSchedule); }}};
  if (worker.proves())
    members.push_back({1, [deadlines] { return deadlines(DeadlineEnd::kBound); }});
  return make_portfolio(incumbent, std::move(members));
}

}  // namespace packproof
