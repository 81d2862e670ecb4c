#include "core/strip/bounds/dual_feasible.hpp"

#include <algorithm>
#include <iterator>

namespace packproof {

DualFeasible::DualFeasible(Family family, Length alpha, const StripInstance& instance)
    : family_(family), alpha_(alpha), capacity_(instance.width) {
  if (family != Family::kCounting) return;
  for (const ItemType& type : instance.types) {
    // A piece that may turn takes part with its narrowest side that reaches α.
    const Length widest = type.may_rotate ? std::max(type.width, type.height) : type.width;
    const Length width = type.least_width() >= alpha ? type.least_width() : widest;
    if (width >= alpha) groups_.push_back({width, 0, 0, type.count});
  }
  std::stable_sort(groups_.begin(), groups_.end(),
                   [](const Group& a, const Group& b) { return a.width < b.width; });
  for (std::size_t index = 1; index < groups_.size(); ++index) {
    const Group& last = groups_[index - 1];
    groups_[index].widths_before = last.widths_before + last.width * last.pieces;
    groups_[index].pieces_before = last.pieces_before + last.pieces;
  }
}

Length DualFeasible::operator()(Length size) const {
  const bool large = 2 * size > capacity_;
  switch (family_) {
    case Family::kRounding: {
      const Length stretched = (alpha_ + 1) * size;
      return stretched % capacity_ == 0 ? alpha_ * size : stretched / capacity_ * capacity_;
    }
    case Family::kThreshold:
      if (size < alpha_) return 0;
      return size > capacity_ - alpha_ ? capacity_ : size;
    case Family::kStaircase:
      if (large) return 2 * (capacity_ / alpha_ - (capacity_ - size) / alpha_);
      return 2 * size == capacity_ ? capacity_ / alpha_ : 2 * (size / alpha_);
    default:
      if (large) return most_within(capacity_) - most_within(capacity_ - size);
      return size >= alpha_ ? 1 : 0;
  }
}

std::int64_t DualFeasible::most_within(Length room) const {
  const auto past = std::partition_point(groups_.begin(), groups_.end(), [&](const Group& group) {
    return group.widths_before <= room;
  });
  if (past == groups_.begin()) return 0;
  const Group& last = *std::prev(past);
  return last.pieces_before + std::min(last.pieces, (room - last.widths_before) / last.width);
}

}  // namespace packproof
