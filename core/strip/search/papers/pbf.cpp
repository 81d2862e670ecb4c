#include "core/strip/search/papers/pbf.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/strip/search/papers/pbf_packer.hpp"

namespace packproof {
namespace {

using C = Criterion;

constexpr std::array<Combination, kPbfCombinations> kCombinations = {{
    {C::kH3, C::kH1, C::kW1}, {C::kH1, C::kH3, C::kW1}, {C::kH3, C::kW4, C::kW6},
    {C::kH3, C::kW4, C::kW1}, {C::kH1, C::kH2, C::kW2}, {C::kH1, C::kH2, C::kW3},
    {C::kH3, C::kW3},         {C::kH1, C::kW1},         {C::kH1, C::kW3},
    {C::kH1, C::kW4, C::kW2}, {C::kW4, C::kH3, C::kW2}, {C::kW4, C::kW1},
    {C::kH2, C::kW3},         {C::kH3, C::kH1, C::kW6}, {C::kH2, C::kW4, C::kW2},
    {C::kH1, C::kH4, C::kW3}, {C::kH2, C::kH4, C::kW3}, {C::kW4, C::kH4, C::kW3},
    {C::kH2, C::kH4, C::kW1}, {C::kW5, C::kH1, C::kW3},
}};

class Pbf final : public Engine {
 public:
  Pbf(Incumbent& incumbent, std::uint64_t seed, PbfOptions options)
      : incumbent_(&incumbent),
        options_(options),
        random_(seed),
        packer_(incumbent.trace()),
        problem_(incumbent.instance()) {
    constexpr std::int64_t kWarmStartBudget = 2'000'000;
    const std::int64_t pieces = problem_.piece_count();
    last_round_ = options.warm_start ? ceil_div(kWarmStartBudget, pieces * pieces) : 0;
  }

  Work step(Work budget) override {
    Work spent = 0;
    if (!std::exchange(packing_, true)) {
      const std::size_t number = options_.combination != 0 ? options_.combination : packed_ + 1;
      incumbent_->trace()(trace::CombinationChosen{number});
      packer_.begin(problem_, transposed_, kCombinations[number - 1], options_.look_ahead,
                    first_row_);
      spent = 3 * problem_.types.size();
    }
    spent += packer_.advance(budget);
    if (!packer_.done()) return spent;
    packing_ = false;
    const bool improved = judge();
    const bool last = options_.combination != 0 || ++packed_ == kPbfCombinations;
    if (last || (transposed_ && improved)) begin_next_pass(improved);
    return spent;
  }

  [[nodiscard]] bool finished() const override { return round_ > last_round_; }

 private:
  bool judge() {
    const NicheSkyline& skyline = packer_.skyline();
    incumbent_->trace()(trace::Ended{skyline.height()});
    if (!transposed_) return incumbent_->offer(skyline.layout());
    if (skyline.height() > incumbent_->instance().width) return false;
    Layout layout = skyline.layout();
    transpose(layout);
    return incumbent_->offer(std::move(layout));
  }

  /// A pass is all combinations on one problem: the strip itself, or a step of the bisection.
  void begin_next_pass(bool improved) {
    packed_ = 0;
    if (!transposed_)
      low_ = incumbent_->lower_bound();
    else if (!improved)
      low_ = problem_.width + 1;
    transposed_ = options_.transposed && low_ < incumbent_->height();
    problem_ = incumbent_->instance();
    if (transposed_) {
      FitQuery query = fit_query(problem_, low_ + (incumbent_->height() - low_) / 2, true);
      problem_ = {query.width, std::move(query.types)};
    } else {
      ++round_;
    }
    if (round_ > 0) first_row_ = random_first_row(problem_, random_);
  }

  Incumbent* incumbent_;
  PbfOptions options_;
  Random random_;
  PbfPacker packer_;
  StripInstance problem_;
  std::vector<std::uint32_t> first_row_;
  std::int64_t round_ = 0;
  std::int64_t last_round_ = 0;
  std::size_t packed_ = 0;
  Length low_ = 0;
  bool transposed_ = false;
  bool packing_ = false;
};

}  // namespace

std::unique_ptr<Engine> make_pbf(Incumbent& incumbent, std::uint64_t seed, PbfOptions options) {
  return std::make_unique<Pbf>(incumbent, seed, options);
}

}  // namespace packproof
