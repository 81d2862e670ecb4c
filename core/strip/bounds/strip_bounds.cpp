#include "core/strip/bounds/strip_bounds.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "core/strip/bounds/dual_feasible_bounds.hpp"
#include "core/strip/bounds/layer_bounds.hpp"
#include "core/strip/bounds/quick_bounds.hpp"
#include "core/strip/reduce/normal_patterns.hpp"
#include "core/strip/reduce/reduction.hpp"

namespace packproof {
namespace {

std::vector<Bound> direct_bounds(const StripInstance& instance, std::size_t effort) {
  std::vector<Bound> bounds = quick_bounds(instance);
  for (Bound& bound : layer_bounds(instance)) bounds.push_back(std::move(bound));
  for (Bound& bound : dual_feasible_bounds(instance, effort)) bounds.push_back(std::move(bound));
  return bounds;
}

/// The bound that shows that nothing fits under this height, if there is one.
/// Requires a height that the tallest piece fits under.
std::optional<Bound> refutation(const StripInstance& instance, Length height) {
  StripInstance transposed{height, {}};
  for (const ItemType& type : instance.types) {
    const bool rotated = type.height > height;
    transposed.types.push_back({type.placed_height(rotated), type.placed_width(rotated), type.count,
                                type.may_rotate && std::max(type.width, type.height) <= height});
  }
  Bound best = strongest(direct_bounds(transposed, kDualFeasibleEffort / 6));
  if (best.height <= instance.width) return std::nullopt;
  return best;
}

}  // namespace

Bound height_sum_bound(const StripInstance& instance, const Bound& bound) {
  Bound result{"height-sum", "Sum of heights",
               "The top of a tidy layout is a sum of item heights. This is the first such sum that "
               "the other bounds allow.",
               bound.height, bound.witness};
  // Adding pieces one by one passes the bound by less than the longest side.
  Length longest = 0;
  for (const ItemType& type : instance.types) {
    longest = std::max({longest, type.height, type.placed_height(type.may_rotate)});
  }
  Allowance allowance = kNormalPatternAllowance;
  const auto sums = size_sums(
      instance.types,
      {.axis = Axis::kAlong, .limit = bound.height + longest, .enough = bound.height}, allowance);
  if (sums) result.height = sums->first_from(bound.height).value_or(bound.height);
  return result;
}

Bound transposed_bound(const StripInstance& instance, Length bound) {
  Bound result{"transposed", "Strip on its side",
               "Turn a lower strip on its side, and a bound shows that the items would need more "
               "than its width."};
  constexpr std::size_t kMostTypesTested = 400'000;
  std::size_t tests = std::min<std::size_t>(24, kMostTypesTested / instance.types.size());
  Length low = std::max(bound, tallest_item_bound(instance).height);  // All below it are too low.
  std::optional<Length> high;                                         // Not refuted.
  for (Length stride = 1; tests > 0 && high != low; --tests) {
    const Length height = high ? low + (*high - low) / 2 : low + stride - 1;
    if (height > kWidestForDualFeasible) break;
    if (auto proof = refutation(instance, height)) {
      result.height = low = height + 1;
      result.witness = std::move(proof->witness);
      result.detail = "by " + std::string(proof->name);
      stride = std::min(kWidestForDualFeasible, std::max(2 * stride, height / 200));
    } else {
      high = height;
    }
  }
  return result;
}

Bound reduced_bound(const StripInstance& instance) {
  Bound result{
      "reduced", "After reductions",
      "Some room can never be used, and some wide items can be set aside with all that fits "
      "beside them. A bound on what remains then gives this."};
  const Reduction reduction = reduce(instance);
  if (reduction.instance() == instance) return result;
  result.height = reduction.fixed_height();
  result.detail = "pieces fixed: " + std::to_string(reduction.fixed().size());
  if (!reduction.instance().types.empty()) {
    const Bound rest = strongest(direct_bounds(reduction.instance(), kDualFeasibleEffort));
    result.height += rest.height;
    result.detail += ", the rest by " + std::string(rest.name);
    if (rest.witness.empty()) return result;
    for (const std::uint32_t type : rest.witness)
      result.witness.push_back(reduction.origin_of(type));
  }
  for (const Piece& piece : reduction.fixed()) result.witness.push_back(piece.type);
  std::sort(result.witness.begin(), result.witness.end());
  result.witness.erase(std::unique(result.witness.begin(), result.witness.end()),
                       result.witness.end());
  return result;
}

std::vector<Bound> strip_bounds(const StripInstance& instance) {
  std::vector<Bound> bounds = direct_bounds(instance, kDualFeasibleEffort);
  bounds.push_back(reduced_bound(instance));
  bounds.push_back(transposed_bound(instance, strongest(bounds).height));
  bounds.push_back(height_sum_bound(instance, strongest(bounds)));
  return bounds;
}

}  // namespace packproof
