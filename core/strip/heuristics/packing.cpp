#include "core/strip/heuristics/packing.hpp"

#include <utility>

namespace packproof {

void Packing::begin() {
  layout_.clear();
  boxes_.clear();
  by_x_.clear();
  height_ = right_ = 0;
  trace_(trace::Begun{instance_->width});
}

void Packing::put(std::uint32_t type, bool rotated, const Box& box) {
  layout_.push_back({box.x, box.y, type, rotated});
  boxes_.push_back(box);
  by_x_.insert(std::upper_bound(by_x_.begin(), by_x_.end(), box,
                                [](const Box& a, const Box& b) { return a.x < b.x; }),
               box);
  height_ = std::max(height_, box.top());
  right_ = std::max(right_, box.right());
  trace_(trace::Placed{layout_.back()});
}

bool Packing::is_free(const Box& box, const Box& near) {
  if (box.x < 0 || box.y < 0 || box.right() > instance_->width) return false;
  const auto clashes = [&](const Box& other) {
    ++visits_;
    return std::max({box.x - other.right(), other.x - box.right(), box.y - other.top(),
                     other.y - box.top()}) < 0;
  };
  const std::ptrdiff_t split = &near - boxes_.data();
  return std::none_of(boxes_.begin() + split + 1, boxes_.end(), clashes) &&
         std::none_of(boxes_.rend() - split - 1, boxes_.rend(), clashes);
}

Length Packing::fallen_y(const Box& box) {
  visits_ += boxes_.size();
  Length y = 0;
  for (const Box& other : boxes_) {
    if (box.shares_x(other) && other.top() <= box.y) y = std::max(y, other.top());
  }
  return y;
}

Length Packing::slid_x(const Box& box) {
  visits_ += boxes_.size();
  Length x = 0;
  for (const Box& other : boxes_) {
    if (box.shares_y(other) && other.right() <= box.x) x = std::max(x, other.right());
  }
  return x;
}

Work Packing::take_work() {
  constexpr Work kVisitsPerTick = 6;
  return 5 + std::exchange(visits_, 0) / kVisitsPerTick;
}

}  // namespace packproof
