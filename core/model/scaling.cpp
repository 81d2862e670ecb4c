#include "core/model/scaling.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <tuple>
#include <utility>

namespace packproof {
namespace {

/// An item the way round that its type lies.
struct Stance {
  Measure width;
  Measure height;
  bool turned = false;
  bool may_rotate = false;
};

/// An item that fits one way only is fixed that way; one that fits both ways lies flat.
Stance stance_of(const Item& item, Measure usable_width) {
  const bool may_rotate = item.may_rotate && item.width != item.height &&
                          std::max(item.width, item.height) <= usable_width;
  const bool turned = may_rotate ? item.height > item.width : item.width > usable_width;
  return {turned ? item.height : item.width, turned ? item.width : item.height, turned, may_rotate};
}

Measure usable_width(const StripJob& job) {
  return job.width - job.margin * 2;
}

}  // namespace

Scaling::Scaling(StripJob job) : job_(std::move(job)) {
  validate(job_);
  choose_steps();
  group_types();
}

void Scaling::choose_steps() {
  const Measure usable = usable_width(job_);
  bool any_rotation = false;
  for (const Item& item : job_.items) {
    const Stance stance = stance_of(item, usable);
    step_x_ = common_step(step_x_, stance.width + job_.kerf);
    step_y_ = common_step(step_y_, stance.height + job_.kerf);
    any_rotation = any_rotation || stance.may_rotate;
  }
  if (any_rotation) step_x_ = step_y_ = common_step(step_x_, step_y_);
  instance_.width = whole_steps(usable + job_.kerf, step_x_);
}

void Scaling::group_types() {
  const Measure usable = usable_width(job_);
  using Key = std::tuple<Length, Length, bool>;
  std::vector<std::pair<Key, std::size_t>> keys;
  keys.reserve(job_.items.size());
  links_.resize(job_.items.size());
  for (std::size_t index = 0; index < job_.items.size(); ++index) {
    const Stance stance = stance_of(job_.items[index], usable);
    links_[index].turned = stance.turned;
    keys.emplace_back(Key{whole_steps(stance.width + job_.kerf, step_x_),
                          whole_steps(stance.height + job_.kerf, step_y_), stance.may_rotate},
                      index);
  }
  std::sort(keys.begin(), keys.end());

  const Key* previous = nullptr;
  for (const auto& [key, index] : keys) {
    const auto& [width, height, may_rotate] = key;
    if (previous == nullptr || key != *previous) {
      instance_.types.push_back({width, height, 0, may_rotate});
    }
    previous = &key;
    ItemType& type = instance_.types.back();
    const auto quantity = static_cast<std::int32_t>(job_.items[index].quantity);
    type.count += quantity;
    if (may_rotate && links_[index].turned) type.listed_turned += quantity;
    links_[index].type = static_cast<std::uint32_t>(instance_.types.size() - 1);
  }
}

Measure Scaling::job_height(Length height) const {
  return step_y_ * height - job_.kerf + job_.margin * 2;
}

Plan Scaling::to_plan(const Layout& layout) const {
  // Within a type, flat pieces come first and go to the items that were listed flat, so that as
  // few items as possible are reported as rotated.
  Layout pieces = layout;
  std::sort(pieces.begin(), pieces.end(), [](const Piece& a, const Piece& b) {
    return std::tie(a.type, a.rotated, a.y, a.x) < std::tie(b.type, b.rotated, b.y, b.x);
  });
  std::vector<std::uint32_t> items(job_.items.size());
  std::iota(items.begin(), items.end(), 0U);
  std::sort(items.begin(), items.end(), [&](std::uint32_t a, std::uint32_t b) {
    return std::tie(links_[a].type, links_[a].turned, a) <
           std::tie(links_[b].type, links_[b].turned, b);
  });

  Plan plan;
  plan.placements.reserve(pieces.size());
  auto piece = pieces.begin();
  for (const std::uint32_t index : items) {
    const Item& item = job_.items[index];
    const Link link = links_[index];
    for (std::int64_t copy = 0;
         copy < item.quantity && piece != pieces.end() && piece->type == link.type;
         ++copy, ++piece) {
      const bool rotated = piece->rotated != link.turned;
      plan.placements.push_back(
          {index, step_x_ * piece->x + job_.margin, step_y_ * piece->y + job_.margin,
           rotated ? item.height : item.width, rotated ? item.width : item.height, rotated});
    }
  }
  if (piece != pieces.end()) throw std::logic_error("a layout has pieces that the job does not");
  std::sort(plan.placements.begin(), plan.placements.end(),
            [](const Placement& a, const Placement& b) {
              if (a.item != b.item) return a.item < b.item;
              return a.y != b.y ? a.y < b.y : a.x < b.x;
            });
  plan.height = job_height(height_of(instance_, layout));
  return plan;
}

Layout Scaling::to_layout(const Plan& plan) const {
  Layout layout;
  layout.reserve(plan.placements.size());
  for (const Placement& placement : plan.placements) {
    const Link link = links_[placement.item];
    layout.push_back({whole_steps(placement.x - job_.margin, step_x_),
                      whole_steps(placement.y - job_.margin, step_y_), link.type,
                      instance_.types[link.type].may_rotate && placement.rotated != link.turned});
  }
  return layout;
}

}  // namespace packproof
