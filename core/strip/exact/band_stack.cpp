#include "core/strip/exact/band_stack.hpp"

#include <tuple>

namespace packproof {
namespace {

std::tuple<Area, Length, Length> rank(const Pose& pose, PoseOrder order) {
  if (order == PoseOrder::kWidth) return {pose.width, pose.height, 0};
  if (order == PoseOrder::kHeight) return {pose.height, pose.width, 0};
  return {Area{pose.width} * pose.height, pose.width, pose.height};
}

}  // namespace

BandStack::BandStack(Length width, Length horizon, const std::vector<ItemType>& types,
                     ContiguousRules rules, PoseOrder order)
    : width_(width), horizon_(horizon), rules_(rules), states_(1) {
  for (std::uint32_t index = 0; index < types.size(); ++index) add_kinds(types[index], index);
  std::stable_sort(poses_.begin(), poses_.end(),
                   [&](const Pose& a, const Pose& b) { return rank(a, order) > rank(b, order); });
  states_[0].free = width;
  states_[0].area_left = total_area(types);
  if (!rules.mirror) return;
  // The rule bites most on a large piece that has no twin to take its place.
  Area best = -1;
  for (const Pose& pose : poses_) {
    const Area weight = Area{pose.width} * pose.height / (left_[pose.kind] * left_[pose.kind]);
    if (weight <= best) continue;
    best = weight;
    mirrored_ = pose.kind;
    mirrored_count_ = left_[pose.kind];
  }
}

void BandStack::add_kinds(const ItemType& type, std::uint32_t index) {
  const std::int32_t each = rules_.twins ? type.count : 1;
  for (std::int32_t added = 0; added < type.count; added += each) {
    const auto kind = static_cast<std::uint32_t>(left_.size());
    left_.push_back(each);
    lowest_.push_back(std::numeric_limits<Length>::max());
    for (const bool rotated : {false, true}) {
      if ((rotated && !type.may_rotate) || type.placed_width(rotated) > width_) continue;
      poses_.push_back(
          {type.placed_width(rotated), type.placed_height(rotated), kind, index, rotated});
      lowest_.back() = std::min(lowest_.back(), poses_.back().height);
    }
  }
}

BandStack::State& BandStack::push(std::size_t move) {
  moves_.push_back(move);
  if (states_.size() == moves_.size()) states_.emplace_back();
  return states_[moves_.size()] = states_[moves_.size() - 1];
}

void BandStack::start(std::size_t index) {
  const Pose& pose = poses_[index];
  State& now = push(index);
  --left_[pose.kind];
  pieces_.push_back({0, now.time, pose.type, pose.rotated});
  now.free -= pose.width;
  now.area_left -= product(pose.width, pose.height);
  if (rules_.order) now.first_pose = index;
  const Running piece{now.time + pose.height, pose.width};
  auto place = now.running.begin();
  while (place != now.running.end() && place->end > piece.end) ++place;
  if (place != now.running.end() && place->end == piece.end) {
    place->width += piece.width;
  } else {
    now.running.insert(place, piece);
  }
}

bool BandStack::fits_a_hole(const Pose& pose, Length top) const {
  for (auto band = bands_.rbegin(); band != bands_.rend(); ++band) {
    if (band->free < pose.width) return false;
    if (top - band->start >= pose.height) return true;
  }
  return false;
}

bool BandStack::may_wait_until(Length time) const {
  return std::none_of(poses_.begin(), poses_.end(), [&](const Pose& pose) {
    return left_[pose.kind] > 0 && (time > last_start(pose.kind, lowest_[pose.kind]) ||
                                    (rules_.holes && fits_a_hole(pose, time)));
  });
}

bool BandStack::advance() {
  const State& now = state();
  if (now.running.empty()) return false;
  const Length time = now.running.back().end;
  const Area waste = now.waste + product(now.free, time - now.time);
  if (rules_.waste && waste + states_[0].area_left > product(width_, horizon_)) return false;
  bands_.push_back({now.time, now.free});
  if (!may_wait_until(time)) {
    bands_.pop_back();
    return false;
  }
  State& next = push(kAdvance);
  next.time = time;
  next.waste = waste;
  next.free_before = next.free;
  next.free += next.running.back().width;
  next.first_pose = 0;
  next.running.pop_back();
  return true;
}

void BandStack::undo() {
  if (moves_.back() == kAdvance) {
    bands_.pop_back();
  } else {
    ++left_[poses_[moves_.back()].kind];
    pieces_.pop_back();
  }
  moves_.pop_back();
}

}  // namespace packproof
