#include "core/strip/exact/attempt.hpp"

#include <utility>

namespace packproof {

std::vector<Price> telling_prices(const SliceLp& lp, Length capacity,
                                  const std::vector<ItemType>& types) {
  const double by_area = static_cast<double>(total_area(types)) / static_cast<double>(capacity);
  constexpr double kNoise = 1.0005;
  return lp.value() > by_area * kNoise ? lp.prices() : std::vector<Price>();
}

Attempt::Attempt(const StripInstance& instance, Length height, std::vector<Price> slice_prices,
                 std::optional<Axis> favourite)
    : instance_(&instance),
      height_(height),
      slice_prices_(std::move(slice_prices)),
      favourite_(favourite),
      lp_(std::in_place, SliceProblem{height, exchanged(instance.types), {}, 200'000}) {
  lp_->aim(0, instance.width + 1);
  lp_->converge();
}

void Attempt::begin_searches() {
  const std::vector<Price> lanes = telling_prices(*lp_, height_, instance_->types);
  lp_.reset();
  const ContiguousSearchOptions options{.order = PoseOrder::kArea};
  sides_[0].search.emplace(fit_query(*instance_, height_, false), Pricing{slice_prices_, lanes},
                           options);
  sides_[1].search.emplace(fit_query(*instance_, height_, true), Pricing{lanes, slice_prices_},
                           options);
}

Verdict Attempt::run(Work budget, Work& spent) {
  if (lp_) {
    if (!lp_->finished()) spent += lp_->step();
    if (lp_->bound() > instance_->width) return Verdict::kExhausted;
    if (lp_->finished()) begin_searches();
    return Verdict::kUnknown;
  }
  const auto owed = [&](Axis axis) {
    return sides_[static_cast<std::size_t>(axis)].spent * (favourite_ == axis ? 1 : 3);
  };
  const Axis axis = owed(Axis::kAcross) <= owed(Axis::kAlong) ? Axis::kAcross : Axis::kAlong;
  Side& side = sides_[static_cast<std::size_t>(axis)];
  const Work before = spent;
  const Verdict verdict = side.search->run(budget, spent);
  side.spent += spent - before;
  if (verdict != Verdict::kUnknown) winner_ = axis;
  return verdict;
}

Layout Attempt::layout() const {
  Layout layout = sides_[static_cast<std::size_t>(*winner_)].search->layout();
  if (winner_ == Axis::kAlong) transpose(layout);
  return layout;
}

}  // namespace packproof
