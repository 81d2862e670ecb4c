#include "core/strip/bounds/dual_feasible_bounds.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <string>

#include "core/strip/bounds/dual_feasible.hpp"

namespace packproof {
namespace {

constexpr std::array kFamilies = {Family::kRounding, Family::kThreshold, Family::kStaircase,
                                  Family::kCounting};
constexpr Length kLargestRounding = 100'000;

/// The function f_α(f²_β(width)). As f²_1 changes nothing, β = 1 is f_α itself.
struct Choice {
  Family family = Family::kRounding;
  Length alpha = 1;
  Length beta = 1;
  Length height = 0;
};

/// The values of one function on a strip's pieces.
class Values {
 public:
  Values(const StripInstance& instance, const DualFeasible& function)
      : instance_(&instance), capacity_(function(instance.width)) {
    for (const ItemType& type : instance.types) {
      values_.push_back({function(type.width), type.may_rotate ? function(type.height) : 0});
    }
  }

  [[nodiscard]] Length capacity() const { return capacity_; }

  /// After f²_β, which leaves a size alone or makes it 0 or the whole width.
  [[nodiscard]] Length of(std::size_t type, bool rotated, Length beta) const {
    const Length size = instance_->types[type].placed_width(rotated);
    const Length kept = size < beta ? 0 : values_[type][rotated ? 1 : 0];
    return size > instance_->width - beta ? capacity_ : kept;
  }

  [[nodiscard]] Area area(std::size_t index, bool rotated, Length beta) const {
    const ItemType& type = instance_->types[index];
    return Area{of(index, rotated, beta)} * (type.placed_height(rotated) * type.count);
  }

  [[nodiscard]] bool turns(std::size_t type, Length beta) const {
    return instance_->types[type].may_rotate && area(type, true, beta) < area(type, false, beta);
  }

  [[nodiscard]] Length bound(Length beta) const {
    if (capacity_ == 0) return 0;
    Area sum = 0;
    for (std::size_t type = 0; type < values_.size(); ++type)
      sum += area(type, turns(type, beta), beta);
    return static_cast<Length>(ceil_div<Area>(sum, capacity_));
  }

 private:
  const StripInstance* instance_;
  Length capacity_;
  std::vector<std::array<Length, 2>> values_;
};

std::vector<Length> thresholds_of(const StripInstance& instance) {
  std::vector<Length> sizes;
  for (const ItemType& type : instance.types) {
    for (const Length size : {type.width, type.placed_width(type.may_rotate)}) {
      if (size < instance.width) sizes.push_back(std::min(size, instance.width - size));
    }
  }
  std::sort(sizes.begin(), sizes.end());
  sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
  return sizes;
}

/// At most `count` parameters of a family: the smallest for f¹, else an even sample.
std::vector<Length> parameters(Family family, const StripInstance& instance,
                               const std::vector<Length>& thresholds, std::size_t count) {
  std::vector<Length> chosen;
  if (family == Family::kRounding) {
    chosen.resize(std::min({instance.width, kLargestRounding, static_cast<Length>(count)}));
    std::iota(chosen.begin(), chosen.end(), 1);
    return chosen;
  }
  count = std::min(count, thresholds.size());
  for (std::uint64_t index = 1; index <= count; ++index) {
    chosen.push_back(thresholds[index * thresholds.size() / count - 1]);
  }
  return chosen;
}

Choice best_of(Family family, const StripInstance& instance, const std::vector<Length>& alphas,
               const std::vector<Length>& betas) {
  Choice best;
  for (const Length alpha : alphas) {
    const Values values(instance, DualFeasible(family, alpha, instance));
    for (const Length beta : betas) {
      if (const Length height = values.bound(beta); height > best.height)
        best = {family, alpha, beta, height};
    }
  }
  return best;
}

Bound bound_of(std::string_view name, std::string_view title, const Choice& choice,
               const StripInstance& instance) {
  Bound bound{
      name, title,
      "Items that waste the room beside them count as wider, and small ones as narrower, in "
      "a way that lets every possible row still fit. Counted so, the items need this much of "
      "the strip.",
      choice.height};
  if (choice.height == 0) return bound;
  bound.detail = 'f' + std::to_string(static_cast<int>(choice.family) + 1) +
                 " with α = " + std::to_string(choice.alpha) +
                 (choice.beta > 1 ? ", after f2 with β = " + std::to_string(choice.beta) : "");
  const Values values(instance, DualFeasible(choice.family, choice.alpha, instance));
  bound.capacity = values.capacity();
  for (std::uint32_t type = 0; type < instance.types.size(); ++type) {
    const bool rotated = values.turns(type, choice.beta);
    const Length width = values.of(type, rotated, choice.beta);
    if (width == 0) continue;
    bound.witness.push_back(type);
    bound.counted_as.push_back({width, instance.types[type].placed_height(rotated)});
  }
  return bound;
}

}  // namespace

std::vector<Bound> dual_feasible_bounds(const StripInstance& instance, std::size_t effort) {
  constexpr std::array<std::string_view, 4> kNames = {"dff-1", "dff-2", "dff-3", "dff-4"};
  constexpr std::array<std::string_view, 4> kTitles = {
      "Widths rounded (f1)", "Widths by threshold (f2)", "Widths in steps (f3)",
      "Widths by count (f4)"};
  const std::vector<Length> thresholds = thresholds_of(instance);
  const std::size_t sums = effort / instance.types.size();
  // Making a function's values costs about as much as ten sums with them.
  const std::size_t alone = std::max<std::size_t>(1, sums / 40);
  const std::vector<Length> betas =
      parameters(Family::kThreshold, instance, thresholds, std::min<std::size_t>(50, alone));
  const std::size_t composed = sums / (2 * (10 + betas.size()));

  std::vector<Bound> bounds;
  Choice best;
  const auto keep = [&](const Choice& choice) {
    best = choice.height > best.height ? choice : best;
  };
  for (std::size_t index = 0; index < kFamilies.size(); ++index) {
    const Family family = kFamilies[index];
    const Choice choice =
        best_of(family, instance, parameters(family, instance, thresholds, alone), {1});
    bounds.push_back(bound_of(kNames[index], kTitles[index], choice, instance));
    keep(choice);
  }
  // After f²_β, f²_α and f⁴_α are the same as they are alone with the larger of α and β.
  for (const Family family : {Family::kRounding, Family::kStaircase}) {
    keep(best_of(family, instance, parameters(family, instance, thresholds, composed), betas));
  }
  bounds.push_back(bound_of("dff-composed", "Widths changed twice", best, instance));
  return bounds;
}

}  // namespace packproof
