#pragma once

#include <cstdint>
#include <vector>

#include "core/model/integers.hpp"
#include "core/strip/heuristics/gap.hpp"

namespace packproof {

/// A skyline for many thousands of segments: a linked list with a heap, O(log n) a piece.
class LinkedSkyline {
 public:
  explicit LinkedSkyline(Length width);

  /// The walls reach `ceiling`, which must be at least as high as every segment.
  [[nodiscard]] Gap<Length> lowest_gap(Length ceiling);

  /// Raises `width` of the gap, at its left or its right end, by `rise`.
  void cover(const Gap<Length>& gap, Length width, Length rise, bool left);

 private:
  struct Segment {
    Length x = 0;
    Length y = 0;
    std::uint32_t previous = 0;
    std::uint32_t next = 0;
  };

  /// Stale once its segment has another y or is unlinked. x only orders entries of one height,
  /// so it need not follow a segment's small moves.
  struct Entry {
    Length y = 0;
    Length x = 0;
    std::uint32_t segment = 0;

    friend bool operator>(const Entry& a, const Entry& b) {
      if (a.y != b.y) return a.y > b.y;
      return a.x != b.x ? a.x > b.x : a.segment > b.segment;
    }
  };

  std::uint32_t insert_after(std::uint32_t previous, Length x, Length y);
  void unlink(std::uint32_t index);
  void enqueue(std::uint32_t index);

  std::vector<Segment> segments_;
  std::vector<Entry> heap_;
};

}  // namespace packproof
