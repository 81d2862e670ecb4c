#include "core/strip/heuristics/linked_skyline.hpp"

#include <algorithm>
#include <functional>
#include <limits>

namespace packproof {
namespace {

constexpr Length kWall = std::numeric_limits<Length>::max();
constexpr Length kUnlinked = -1;

}  // namespace

LinkedSkyline::LinkedSkyline(Length width) : segments_{{0, kWall, 0, 1}, {width, kWall, 0, 1}} {
  enqueue(insert_after(0, 0, 0));
}

Gap<Length> LinkedSkyline::lowest_gap(Length ceiling) {
  while (segments_[heap_.front().segment].y != heap_.front().y) {
    std::pop_heap(heap_.begin(), heap_.end(), std::greater<>());
    heap_.pop_back();
  }
  const std::uint32_t index = heap_.front().segment;
  const Segment& low = segments_[index];
  const Segment& next = segments_[low.next];
  return {index,
          low.x,
          low.y,
          next.x - low.x,
          std::min(segments_[low.previous].y, ceiling) - low.y,
          std::min(next.y, ceiling) - low.y};
}

void LinkedSkyline::cover(const Gap<Length>& gap, Length width, Length rise, bool left) {
  const Length top = gap.y + rise;
  std::uint32_t raised = gap.index;
  if (width == gap.width) {
    segments_[raised].y = top;
  } else if (left) {
    raised = insert_after(segments_[gap.index].previous, gap.x, top);
    segments_[gap.index].x += width;
  } else {
    raised = insert_after(gap.index, gap.x_for(width, false), top);
  }
  if (const std::uint32_t next = segments_[raised].next; segments_[next].y == top) unlink(next);
  if (segments_[segments_[raised].previous].y == top) {
    unlink(raised);
  } else {
    enqueue(raised);
  }
}

std::uint32_t LinkedSkyline::insert_after(std::uint32_t previous, Length x, Length y) {
  const auto index = static_cast<std::uint32_t>(segments_.size());
  const std::uint32_t next = segments_[previous].next;
  segments_.push_back({x, y, previous, next});
  segments_[previous].next = index;
  segments_[next].previous = index;
  return index;
}

void LinkedSkyline::unlink(std::uint32_t index) {
  Segment& segment = segments_[index];
  segments_[segment.previous].next = segment.next;
  segments_[segment.next].previous = segment.previous;
  segment.y = kUnlinked;
}

void LinkedSkyline::enqueue(std::uint32_t index) {
  heap_.push_back({segments_[index].y, segments_[index].x, index});
  std::push_heap(heap_.begin(), heap_.end(), std::greater<>());
}

}  // namespace packproof
