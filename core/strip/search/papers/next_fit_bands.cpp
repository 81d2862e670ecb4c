#include "core/strip/search/papers/next_fit_bands.hpp"

#include <algorithm>
#include <limits>

namespace packproof {

void NextFitBands::clear() {
  level_ = height_ = used_ = 0;
  members_.clear();
}

NextFitBands::Room NextFitBands::find_room(Length width) const {
  if (width_ - used_ < width) return {};
  if (sliced_) return {members_.size(), 0, width_ - used_};
  Room best;
  Length x = 0;
  for (std::size_t index = 0; index <= members_.size(); ++index) {
    const Length free = (index < members_.size() ? members_[index].x : width_) - x;
    if (free >= width && (best.width == 0 || free < best.width)) best = {index, x, free};
    if (index < members_.size()) x = members_[index].x + members_[index].width;
  }
  return best;
}

void NextFitBands::next_band() {
  level_ = std::numeric_limits<Length>::max();
  for (const Member& member : members_) level_ = std::min(level_, member.top);
  std::erase_if(members_, [&](const Member& member) { return member.top == level_; });
  used_ = 0;
  for (const Member& member : members_) used_ += member.width;
}

Length NextFitBands::put(Length width, Length height) {
  Room room = find_room(width);
  for (; room.width == 0; room = find_room(width)) next_band();
  constexpr Length kWall = std::numeric_limits<Length>::max();
  const Length top = level_ + height;
  const Length left = room.before > 0 ? members_[room.before - 1].top : kWall;
  const Length right = room.before < members_.size() ? members_[room.before].top : kWall;
  const bool at_left = top == left || (top != right && left >= right);
  const Length x = at_left ? room.x : room.x + room.width - width;
  members_.insert(members_.begin() + static_cast<std::ptrdiff_t>(room.before), {x, width, top});
  used_ += width;
  height_ = std::max(height_, top);
  return x;
}

Length cut_by_next_fit(const StripInstance& instance, const PieceList& list,
                       std::vector<Length>& starts) {
  NextFitBands bands(instance.width, true);
  starts.clear();
  for (const std::uint32_t type : list) {
    bands.put(instance.types[type].width, instance.types[type].height);
    starts.push_back(bands.level());
  }
  return bands.height();
}

Length pack_by_next_fit(const StripInstance& instance, const PieceList& list, Layout& layout,
                        trace::Sink sink) {
  NextFitBands bands(instance.width, false);
  layout.clear();
  sink(trace::Begun{instance.width});
  for (const std::uint32_t type : list) {
    const Length x = bands.put(instance.types[type].width, instance.types[type].height);
    layout.push_back({x, bands.level(), type});
    sink(trace::Placed{layout.back()});
  }
  sink(trace::Ended{bands.height()});
  return bands.height();
}

}  // namespace packproof
