#include "core/strip/exact_methods.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/engine/pipeline.hpp"
#include "core/engine/portfolio.hpp"
#include "core/strip/auto.hpp"
#include "core/strip/bounds/integer_model.hpp"
#include "core/strip/exact/branch_bound.hpp"
#include "core/strip/exact/prover.hpp"
#include "core/strip/search/papers/nps.hpp"
#include "core/strip/search/papers/pbf.hpp"

namespace packproof {

std::unique_ptr<Engine> make_branch_bound_method(Incumbent& incumbent, std::uint64_t seed,
                                                 bool integer_model) {
  const StripInstance& instance = incumbent.instance();
  const auto pieces = static_cast<Work>(instance.piece_count());
  const Work each = std::min<Work>(2'000 * pieces * pieces, 20'000'000);
  std::vector<PipelineEntry> entries;
  if (!instance.any_rotation())
    entries.push_back({[&incumbent, seed] { return make_pbf(incumbent, seed, {}); }, each});
  entries.push_back({[&incumbent, seed] { return make_nps(incumbent, seed, Order::kArea); }, each});
  entries.push_back({[&incumbent, integer_model] {
    const Length bound = integer_model ? integer_model_bound(incumbent.instance()).value_or(0) : 0;
    if (bound > incumbent.lower_bound()) incumbent.prove({Argument::kIntegerModel, bound});
    return make_branch_bound(incumbent);
  }});
  return make_pipeline(std::move(entries));
}

std::unique_ptr<Engine> make_contiguous_method(Incumbent& incumbent, std::uint64_t seed,
                                               ContiguousOptions options, bool heuristics) {
  const auto exact = [&incumbent, options] {
    return make_pipeline({{[&incumbent, options] { return make_contiguous(incumbent, options); }},
                          {[&incumbent] { return make_prover(incumbent); }}});
  };
  std::vector<Member> members = {{1, exact, true}};
  if (heuristics)
    members.push_back({0.5, [&incumbent, seed] { return make_heuristics(incumbent, seed); }});
  return make_portfolio(incumbent, open_strip, std::move(members));
}

}  // namespace packproof
