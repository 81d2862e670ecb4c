#include "core/boxes/search/free_spaces.hpp"

#include <algorithm>
#include <limits>

namespace packproof {
namespace {

constexpr Length kSky = std::numeric_limits<Length>::max();

/// Past this many, the oldest spaces that have a ceiling are forgotten.
constexpr std::size_t kMostSpaces = 600;

}  // namespace

bool FreeSpaces::Space::holds(Triple sizes) const {
  return high[0] - low[0] >= sizes[0] && high[1] - low[1] >= sizes[1] &&
         high[2] - low[2] >= sizes[2];
}

bool FreeSpaces::Space::meets(const Space& other) const {
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (low[axis] >= other.high[axis] || other.low[axis] >= high[axis]) return false;
  }
  return true;
}

bool FreeSpaces::Space::contains(const Space& other) const {
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (low[axis] > other.low[axis] || high[axis] < other.high[axis]) return false;
  }
  return true;
}

FreeSpaces::FreeSpaces(Length width, Length depth, Triple least)
    : least_(least), spaces_{{{0, 0, 0}, {kSky, depth, width}}} {}

Triple FreeSpaces::lowest_fit(Triple sizes) const {
  Triple best{kSky, 0, 0};
  for (const Space& space : spaces_) {
    if (space.low < best && space.holds(sizes)) best = space.low;
  }
  return best;
}

void FreeSpaces::keep_if_largest(std::size_t part) {
  const auto covers = [&](const Space& other) { return other.contains(parts_[part]); };
  const auto later = parts_.begin() + static_cast<std::ptrdiff_t>(part) + 1;
  if (std::none_of(later, parts_.end(), covers) &&
      std::none_of(spaces_.begin(), spaces_.end(), covers)) {
    spaces_.push_back(parts_[part]);
  }
}

void FreeSpaces::occupy(Triple corner, Triple sizes) {
  const Space box{corner, {corner[0] + sizes[0], corner[1] + sizes[1], corner[2] + sizes[2]}};
  parts_.clear();
  for (const Space& space : spaces_) {
    for (std::size_t axis = 0; axis < 3 && space.meets(box); ++axis) {
      Space before = space;
      Space after = space;
      before.high[axis] = box.low[axis];
      after.low[axis] = box.high[axis];
      if (before.holds(least_)) parts_.push_back(before);
      if (after.holds(least_)) parts_.push_back(after);
    }
  }
  std::erase_if(spaces_, [&](const Space& space) { return space.meets(box); });
  for (std::size_t part = 0; part < parts_.size(); ++part) keep_if_largest(part);
  for (auto space = spaces_.begin(); spaces_.size() > kMostSpaces && space != spaces_.end();)
    space = space->high[0] == kSky ? space + 1 : spaces_.erase(space);
}

}  // namespace packproof
