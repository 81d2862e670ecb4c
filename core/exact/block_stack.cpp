#include "core/exact/block_stack.hpp"

#include <tuple>

namespace packproof {
namespace {

std::tuple<Area, Length, Length> rank(const Bar& bar, BarOrder order) {
  if (order == BarOrder::kWidth) return {bar.width, bar.height, 0};
  if (order == BarOrder::kHeight) return {bar.height, bar.width, 0};
  return {Area{bar.width} * bar.height, bar.width, bar.height};
}

}  // namespace

BlockStack::BlockStack(Length width, Length horizon, const std::vector<ItemType>& types,
                       ContiguousRules rules, BarOrder order)
    : width_(width), horizon_(horizon), rules_(rules), states_(1) {
  for (std::uint32_t index = 0; index < types.size(); ++index) add_kinds(types[index], index);
  std::stable_sort(bars_.begin(), bars_.end(),
                   [&](const Bar& a, const Bar& b) { return rank(a, order) > rank(b, order); });
  states_[0].free = width;
  states_[0].area_left = total_area(types);
  if (!rules.mirror) return;
  // The rule bites most on a large piece that has no twin to take its place.
  Area best = -1;
  for (const Bar& bar : bars_) {
    const Area weight = Area{bar.width} * bar.height / (left_[bar.kind] * left_[bar.kind]);
    if (weight <= best) continue;
    best = weight;
    mirrored_ = bar.kind;
    mirrored_count_ = left_[bar.kind];
  }
}

void BlockStack::add_kinds(const ItemType& type, std::uint32_t index) {
  const std::int32_t each = rules_.twins ? type.count : 1;
  for (std::int32_t added = 0; added < type.count; added += each) {
    const auto kind = static_cast<std::uint32_t>(left_.size());
    left_.push_back(each);
    lowest_.push_back(std::numeric_limits<Length>::max());
    for (const bool rotated : {false, true}) {
      if ((rotated && !type.may_rotate) || type.placed_width(rotated) > width_) continue;
      bars_.push_back(
          {type.placed_width(rotated), type.placed_height(rotated), kind, index, rotated});
      lowest_.back() = std::min(lowest_.back(), bars_.back().height);
    }
  }
}

BlockStack::State& BlockStack::push(std::size_t move) {
  moves_.push_back(move);
  if (states_.size() == moves_.size()) states_.emplace_back();
  return states_[moves_.size()] = states_[moves_.size() - 1];
}

void BlockStack::start(std::size_t index) {
  const Bar& bar = bars_[index];
  State& now = push(index);
  --left_[bar.kind];
  pieces_.push_back({0, now.time, bar.type, bar.rotated});
  now.free -= bar.width;
  now.area_left -= product(bar.width, bar.height);
  if (rules_.order) now.first_bar = index;
  const Running piece{now.time + bar.height, bar.width};
  auto place = now.running.begin();
  while (place != now.running.end() && place->end > piece.end) ++place;
  if (place != now.running.end() && place->end == piece.end) {
    place->width += piece.width;
  } else {
    now.running.insert(place, piece);
  }
}

bool BlockStack::fits_a_hole(const Bar& bar, Length top) const {
  for (auto block = blocks_.rbegin(); block != blocks_.rend(); ++block) {
    if (block->free < bar.width) return false;
    if (top - block->start >= bar.height) return true;
  }
  return false;
}

bool BlockStack::may_wait_until(Length time) const {
  return std::none_of(bars_.begin(), bars_.end(), [&](const Bar& bar) {
    return left_[bar.kind] > 0 && (time > last_start(bar.kind, lowest_[bar.kind]) ||
                                   (rules_.holes && fits_a_hole(bar, time)));
  });
}

bool BlockStack::advance() {
  const State& now = state();
  if (now.running.empty()) return false;
  const Length time = now.running.back().end;
  const Area waste = now.waste + product(now.free, time - now.time);
  if (rules_.waste && waste + states_[0].area_left > product(width_, horizon_)) return false;
  blocks_.push_back({now.time, now.free});
  if (!may_wait_until(time)) {
    blocks_.pop_back();
    return false;
  }
  State& next = push(kAdvance);
  next.time = time;
  next.waste = waste;
  next.free_before = next.free;
  next.free += next.running.back().width;
  next.first_bar = 0;
  next.running.pop_back();
  return true;
}

void BlockStack::undo() {
  if (moves_.back() == kAdvance) {
    blocks_.pop_back();
  } else {
    ++left_[bars_[moves_.back()].kind];
    pieces_.pop_back();
  }
  moves_.pop_back();
}

}  // namespace packproof
