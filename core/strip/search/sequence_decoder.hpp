#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

#include "core/engine/engine.hpp"
#include "core/engine/lanes.hpp"
#include "core/strip/heuristics/shapes.hpp"
#include "core/strip/search/skyline.hpp"

namespace packproof {

/// Answers a query greedily: the lowest gap gets the shape that closes up best, ties by priority.
///
/// Each shape has a *slot* for each piece of its type, and each slot a priority: the k-th piece of
/// a type competes with its k-th slots. So the scan is over shapes however many pieces there are,
/// and as a key is the score above the priority, it is one vector maximum.
///
/// The decoder remembers the accepted decode. After a swap it finds the first step that would
/// choose differently and scans only from there.
template <typename T>
class SequenceDecoder {
  using L = Lanes<T>;

 public:
  /// Lanes must hold this many times the number of slots.
  static constexpr Length kScoreLevels = 3;

  /// Larger pieces start with the higher priorities. Call `set_height` before decoding.
  explicit SequenceDecoder(FitQuery query)
      : query_(std::move(query)), shapes_(shapes_of(query_.types, query_.width, query_.height)) {
    widths_.assign(L::padded(shapes_.size()) + L::kCount, L::kLargest);
    heights_.assign(widths_.size(), 0);
    keys_.assign(widths_.size(), 0);
    for (std::uint32_t index = 0; index < shapes_.size(); ++index) {
      const Shape& shape = shapes_[index];
      widths_[index] = static_cast<T>(shape.width);
      heights_[index] = static_cast<T>(shape.height);
      first_slot_.push_back(static_cast<std::uint32_t>(shape_of_slot_.size()));
      shape_of_slot_.insert(shape_of_slot_.end(), query_.types[shape.type].count, index);
    }
    first_slot_.push_back(static_cast<std::uint32_t>(slots()));
    slot_of_priority_.resize(slots());
    std::iota(slot_of_priority_.begin(), slot_of_priority_.end(), 0U);
    std::stable_sort(slot_of_priority_.begin(), slot_of_priority_.end(),
                     [&](std::uint32_t a, std::uint32_t b) {
                       return area_of(shape_of_slot_[a]) < area_of(shape_of_slot_[b]);
                     });
    priorities_.resize(slots());
    for (std::size_t rank = 0; rank < slots(); ++rank) {
      priorities_[slot_of_priority_[rank]] = static_cast<T>(rank + 1);
    }
    score_unit_ = static_cast<T>(slots() + 1);
    pieces_ = query_.piece_count();
  }

  [[nodiscard]] std::size_t slots() const { return shape_of_slot_.size(); }
  [[nodiscard]] const FitQuery& query() const { return query_; }

  /// Makes the rectangle no higher than it was at first, and forgets the accepted decode.
  void set_height(Length height) {
    query_.height = height;
    slack_ = static_cast<double>(query_.slack());
    accepted_.clear();
  }

  void swap(std::uint32_t a, std::uint32_t b) {
    std::swap(priorities_[a], priorities_[b]);
    slot_of_priority_[priorities_[a] - 1] = a;
    slot_of_priority_[priorities_[b] - 1] = b;
  }

  /// The first step of the accepted decode that a swap just made can change, if any.
  [[nodiscard]] std::optional<std::size_t> first_change(std::uint32_t a, std::uint32_t b) const {
    const auto [lowered, raised] =
        priorities_[a] < priorities_[b] ? std::pair(a, b) : std::pair(b, a);
    const std::uint32_t shape = shape_of_slot_[raised];
    const std::uint32_t type = shapes_[shape].type;
    const T width = widths_[shape];
    const T height = heights_[shape];
    auto ahead = static_cast<std::int32_t>(raised - first_slot_[shape]);
    for (std::size_t index = 0; index < accepted_.size(); ++index) {
      const Step& step = accepted_[index];
      if (step.slot == lowered) return index;
      if (step.slot == kNoShape) continue;
      const auto room = static_cast<T>(query_.height - step.gap.y);
      if (ahead == 0 && width <= step.gap.width && height <= room &&
          score(step.gap, room, width, height) * score_unit_ + priorities_[raised] >
              step.score * score_unit_ + priorities_[step.slot]) {
        return index;
      }
      ahead -= step.type == type ? 1 : 0;
    }
    return std::nullopt;
  }

  /// Begins a decode that shares its first steps with the accepted one, and that gives up once it
  /// must leave out more than `most_left_out`.
  Work begin(std::size_t shared, double most_left_out) {
    shared_ = shared;
    most_waste_ = slack_ + most_left_out;
    skyline_.reset(query_);
    next_slot_ = first_slot_;
    for (std::size_t shape = 0; shape < shapes_.size(); ++shape) {
      keys_[shape] = priorities_[first_slot_[shape]];
    }
    unplaced_ = pieces_;
    waste_ = 0;
    trial_.clear();
    for (std::size_t index = 0; index < shared; ++index) apply(accepted_[index]);
    return 4 + shapes_.size() / 16 + shared;
  }

  Work advance(Work budget) {
    Work spent = 0;
    while (spent < budget && !done()) {
      trial_.push_back(choose(skyline_.lowest_gap(), spent));
      apply(trial_.back());
    }
    return spent;
  }

  [[nodiscard]] bool done() const { return complete() || skyline_.full() || gave_up(); }
  [[nodiscard]] bool complete() const { return unplaced_ == 0; }
  [[nodiscard]] bool gave_up() const { return waste_ > most_waste_; }

  /// Requires a decode that is done and did not give up.
  [[nodiscard]] double left_out() const { return complete() ? 0 : waste_ - slack_; }

  void accept() {
    accepted_.resize(shared_);
    accepted_.insert(accepted_.end(), trial_.begin(), trial_.end());
  }

  [[nodiscard]] Layout accepted_layout() const {
    Layout layout;
    for (const Step& step : accepted_) {
      if (step.slot == kNoShape) continue;
      const Shape& shape = shapes_[shape_of_slot_[step.slot]];
      const bool left = step.gap.goes_left(static_cast<T>(shape.height));
      layout.push_back({step.gap.x_for(static_cast<T>(shape.width), left), step.gap.y, shape.type,
                        shape.rotated});
    }
    return layout;
  }

 private:
  struct Step {
    Gap<T> gap;
    std::uint32_t slot = kNoShape;  ///< kNoShape if nothing fits the gap.
    std::uint32_t type = 0;
    T score = 0;
  };

  [[nodiscard]] Area area_of(std::uint32_t shape) const {
    return query_.types[shapes_[shape].type].area();
  }

  /// What `choose` computes in lanes.
  [[nodiscard]] static T score(const Gap<T>& gap, T room, T width, T height) {
    const bool flush = height == gap.left_rise || height == gap.right_rise || height == room;
    return static_cast<T>(T{width == gap.width} + T{flush});
  }

  [[nodiscard]] Step choose(const Gap<T>& gap, Work& spent) const {
    const auto room = static_cast<T>(query_.height - gap.y);
    const auto gap_width = L::splat(gap.width);
    const auto left_rise = L::splat(gap.left_rise);
    const auto right_rise = L::splat(gap.right_rise);
    const auto rooms = L::splat(room);
    const auto bonus = L::splat(score_unit_);
    auto best = L::splat(0);
    std::size_t at = 0;
    for (; widths_[at] <= gap.width; at += L::kCount) {
      const auto widths = L::load(&widths_[at]);
      const auto heights = L::load(&heights_[at]);
      const auto keys = L::load(&keys_[at]);
      const auto flush = (heights == left_rise) | (heights == right_rise) | (heights == rooms);
      const auto scored = keys + (bonus & (widths == gap_width)) + (bonus & flush);
      best = L::max(best, scored & ~((widths > gap_width) | (heights > rooms)));
    }
    spent += 3 + at / 48 + skyline_.size() / 16;
    const T key = L::spread_max(best)[0];
    if (key <= 0) return {gap};
    const std::uint32_t slot = slot_of_priority_[key % score_unit_ - 1];
    return {gap, slot, shapes_[shape_of_slot_[slot]].type, static_cast<T>(key / score_unit_)};
  }

  void apply(const Step& step) {
    const Gap<T>& gap = step.gap;
    if (step.slot == kNoShape) {
      waste_ += static_cast<double>(gap.width) * static_cast<double>(gap.lower_rise());
      skyline_.waste(gap);
      return;
    }
    const std::uint32_t shape = shape_of_slot_[step.slot];
    skyline_.cover(gap, widths_[shape], heights_[shape], gap.goes_left(heights_[shape]));
    --unplaced_;
    move_to_next_slot(shape);
    if (shapes_[shape].twin != kNoShape) move_to_next_slot(shapes_[shape].twin);
  }

  /// A shape with no pieces left gets a key that no score lifts above zero.
  void move_to_next_slot(std::uint32_t shape) {
    const std::uint32_t slot = ++next_slot_[shape];
    keys_[shape] = slot < first_slot_[shape + 1] ? priorities_[slot] : -L::kLargest;
  }

  FitQuery query_;
  std::vector<Shape> shapes_;
  std::vector<T> widths_;
  std::vector<T> heights_;
  std::vector<std::uint32_t> first_slot_;
  std::vector<std::uint32_t> shape_of_slot_;
  std::vector<T> priorities_;  // From 1.
  std::vector<std::uint32_t> slot_of_priority_;
  T score_unit_ = 0;
  std::int64_t pieces_ = 0;
  double slack_ = 0;
  std::vector<Step> accepted_;

  Skyline<T> skyline_;
  std::vector<T> keys_;
  std::vector<std::uint32_t> next_slot_;
  std::vector<Step> trial_;
  std::size_t shared_ = 0;
  std::int64_t unplaced_ = 0;
  double waste_ = 0;
  double most_waste_ = 0;
};

}  // namespace packproof
