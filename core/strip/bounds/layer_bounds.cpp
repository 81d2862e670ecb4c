#include "core/strip/bounds/layer_bounds.hpp"

#include <algorithm>
#include <numeric>
#include <string>
#include <tuple>
#include <utility>

namespace packproof {
namespace {

/// Walks through the pieces from the shortest up, a type at a time.
class Walk {
 public:
  Walk(const StripInstance& instance, const std::vector<std::uint32_t>& order)
      : instance_(&instance), next_(order.begin()) {}

  /// Adds the next pieces to the bound.
  void stack(std::int64_t pieces, Bound& bound) {
    while (pieces > 0) {
      const std::int64_t taken = std::min(pieces, left());
      bound.height += type().least_height() * taken;
      if (bound.witness.empty() || bound.witness.back() != *next_) bound.witness.push_back(*next_);
      pieces -= taken;
      pass(taken);
    }
  }

  /// Passes pieces while their widths together stay below `width`.
  void skip_below(Length width) {
    while (type().least_width() < width) {
      const std::int64_t taken = std::min(left(), (width - 1) / type().least_width());
      width -= taken * type().least_width();
      pass(taken);
    }
  }

 private:
  [[nodiscard]] const ItemType& type() const { return instance_->types[*next_]; }
  [[nodiscard]] std::int64_t left() const { return type().count - passed_; }

  void pass(std::int64_t pieces) {
    passed_ += pieces;
    if (left() > 0) return;
    ++next_;
    passed_ = 0;
  }

  const StripInstance* instance_;
  std::vector<std::uint32_t>::const_iterator next_;
  std::int64_t passed_ = 0;
};

}  // namespace

std::vector<Bound> layer_bounds(const StripInstance& instance) {
  std::vector<std::uint32_t> order(instance.types.size());
  std::iota(order.begin(), order.end(), 0U);
  std::sort(order.begin(), order.end(), [&](std::uint32_t a, std::uint32_t b) {
    return std::pair(instance.types[a].least_height(), a) <
           std::pair(instance.types[b].least_height(), b);
  });
  Length widths = 0;
  for (const ItemType& type : instance.types) widths += type.least_width() * type.count;
  const std::int64_t layers = ceil_div(widths, instance.width);
  const Length rest = widths - (layers - 1) * instance.width;

  constexpr std::string_view kReason =
      "Side by side the items are several strips wide, so somewhere that many lie on top of one "
      "another, and even the shortest that could do so are this high together.";
  std::vector<Bound> bounds = {{"layers-1", "Layers, shortest items", kReason},
                               {"layers-2", "Layers, top layer last", kReason},
                               {"layers-3", "Layers, top layer first", kReason}};
  Walk(instance, order).stack(layers, bounds[0]);

  Walk second(instance, order);
  second.stack(layers - 1, bounds[1]);
  second.skip_below(rest);
  second.stack(1, bounds[1]);

  Walk third(instance, order);
  third.skip_below(rest);
  third.stack(layers, bounds[2]);
  for (Bound& bound : bounds) bound.detail = "layers: " + std::to_string(layers);
  return bounds;
}

}  // namespace packproof
