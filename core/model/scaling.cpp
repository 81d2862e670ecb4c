#include "core/model/scaling.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <tuple>
#include <utility>

namespace packproof {
namespace {

/// An item the way round that its type lies.
struct Lie {
  Placement piece;
  bool may_turn = false;
};

/// An item that fits one way only is fixed that way; one that fits both ways lies widest across.
Lie lie_of(const Job& job, std::uint32_t index) {
  const auto fits = [&](const Placement& piece) {
    return piece.width + job.margin * 2 <= job.width &&
           (!job.problem->has_size_on(Axis::kDeep) || piece.depth + job.margin * 2 <= job.depth);
  };
  const Placement listed = flattened(*job.problem, piece_of(job, index, false));
  if (!job.items[index].may_rotate) return {listed};
  const Placement turned = flattened(*job.problem, piece_of(job, index, true));
  if (!fits(listed)) return {turned};
  if (!fits(turned) || turned.width == listed.width) return {listed};
  return {turned.width > listed.width ? turned : listed, true};
}

}  // namespace

Scaling::Scaling(Job job) : job_(std::move(job)) {
  validate(job_);
  instance_.bins_axis = problem().strip_form.bins_axis;
  instance_.has_depth = problem().has_size_on(Axis::kDeep);
  choose_steps();
  group_types();
}

void Scaling::choose_steps() {
  bool any_rotation = false;
  for (std::uint32_t index = 0; index < job_.items.size(); ++index) {
    const Lie lie = lie_of(job_, index);
    step_x_ = common_step(step_x_, lie.piece.width + kerf_on(Axis::kAcross));
    step_y_ = common_step(step_y_, lie.piece.height + kerf_on(Axis::kAlong));
    if (instance_.has_depth) step_z_ = common_step(step_z_, lie.piece.depth + job_.kerf);
    any_rotation = any_rotation || lie.may_turn;
  }
  Measure& partner = problem().turns_with == Axis::kDeep ? step_z_ : step_y_;
  if (any_rotation) step_x_ = partner = common_step(step_x_, partner);
  instance_.width =
      whole_steps(job_.width - margin_on(Axis::kAcross) * 2 + kerf_on(Axis::kAcross), step_x_);
  if (instance_.has_depth)
    instance_.depth = whole_steps(job_.depth - job_.margin * 2 + job_.kerf, step_z_);
}

void Scaling::group_types() {
  using Key = std::tuple<Length, Length, Length, bool>;
  std::vector<std::pair<Key, std::size_t>> keys;
  keys.reserve(job_.items.size());
  links_.resize(job_.items.size());
  for (std::uint32_t index = 0; index < job_.items.size(); ++index) {
    const auto [piece, may_turn] = lie_of(job_, index);
    links_[index].turned = piece.rotated;
    keys.emplace_back(
        Key{whole_steps(piece.width + kerf_on(Axis::kAcross), step_x_),
            whole_steps(piece.height + kerf_on(Axis::kAlong), step_y_),
            instance_.has_depth ? whole_steps(piece.depth + job_.kerf, step_z_) : 1, may_turn},
        index);
  }
  std::sort(keys.begin(), keys.end());

  const bool swivels = problem().turns_with == Axis::kDeep;
  const Key* previous = nullptr;
  for (const auto& [key, index] : keys) {
    const auto& [width, height, depth, may_turn] = key;
    if (previous == nullptr || key != *previous) {
      instance_.types.push_back(
          {width, height, 0, may_turn && !swivels, 0, depth, may_turn && swivels});
    }
    previous = &key;
    ItemType& type = instance_.types.back();
    const auto quantity = static_cast<std::int32_t>(job_.items[index].quantity);
    type.count += quantity;
    if (type.may_rotate && links_[index].turned) type.listed_turned += quantity;
    links_[index].type = static_cast<std::uint32_t>(instance_.types.size() - 1);
  }
}

Measure Scaling::job_value(Length height) const {
  return step_y_ * height - kerf_on(Axis::kAlong) + margin_on(Axis::kAlong) * 2;
}

Plan Scaling::to_plan(const Layout& layout) const {
  // Within a type, flat pieces come first and go to the items that were listed flat, so that as
  // few items as possible are reported as rotated.
  Layout pieces = layout;
  std::sort(pieces.begin(), pieces.end(), [](const Piece& a, const Piece& b) {
    return std::tie(a.type, a.rotated, a.y, a.x, a.z) < std::tie(b.type, b.rotated, b.y, b.x, b.z);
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
      Placement placement =
          flattened(problem(), piece_of(job_, index, piece->rotated != link.turned));
      placement.x = step_x_ * piece->x + margin_on(Axis::kAcross);
      placement.y = step_y_ * piece->y + margin_on(Axis::kAlong);
      if (instance_.has_depth) placement.z = step_z_ * piece->z + job_.margin;
      plan.placements.push_back(placement);
    }
  }
  if (piece != pieces.end()) throw std::logic_error("a layout has pieces that the job does not");
  std::sort(plan.placements.begin(), plan.placements.end(),
            [](const Placement& a, const Placement& b) {
              return std::tie(a.item, a.y, a.x, a.z) < std::tie(b.item, b.y, b.x, b.z);
            });
  for (Placement& placement : plan.placements) placement = unflattened(problem(), placement);
  plan.value = job_value(height_of(instance_, layout));
  return plan;
}

Layout Scaling::to_layout(const Plan& plan) const {
  Layout layout;
  layout.reserve(plan.placements.size());
  for (const Placement& given : plan.placements) {
    const Placement placement = flattened(problem(), given);
    const Link link = links_[placement.item];
    const ItemType& type = instance_.types[link.type];
    layout.push_back({whole_steps(placement.x - margin_on(Axis::kAcross), step_x_),
                      whole_steps(placement.y - margin_on(Axis::kAlong), step_y_), link.type,
                      (type.may_rotate || type.may_swivel) && placement.rotated != link.turned,
                      instance_.has_depth ? whole_steps(placement.z - job_.margin, step_z_) : 0});
  }
  return layout;
}

}  // namespace packproof
