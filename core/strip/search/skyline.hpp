#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/engine/lanes.hpp"
#include "core/strip/heuristics/fit_query.hpp"
#include "core/strip/heuristics/gap.hpp"

namespace packproof {

/// The upper outline of what is packed in a rectangle, in vector lanes of type T.
///
/// Segments lie left to right in two arrays, starts and heights. The two walls are segments as high
/// as the rectangle, so no operation has an edge case, and what reaches the top merges into them.
/// Every operation is O(segments / lanes), and the arrays grow as needed.
template <typename T>
class Skyline {
  using L = Lanes<T>;

 public:
  void reset(const FitQuery& query) {
    reserve(query.floor.size() + 2);
    size_ = 0;
    append(0, query.height);
    for (const FloorStep& step : query.floor) append(step.x, step.y);
    append(query.width, query.height);
    seal();
  }

  /// Segments, walls included. One if the rectangle is full.
  [[nodiscard]] std::uint32_t size() const { return size_; }
  [[nodiscard]] bool full() const { return size_ == 1; }

  /// Requires !full().
  [[gnu::always_inline]] [[nodiscard]] Gap<T> lowest_gap() const {
    const T* ys = y_.data();
    auto lowest = L::load(ys);
    for (std::size_t at = L::kCount; at < size_; at += L::kCount) {
      lowest = L::min(lowest, L::load(ys + at));
    }
    lowest = L::spread_min(lowest);
    std::uint32_t index = 0;
    unsigned found = 0;
    while ((found = L::bits(L::load(ys + index) == lowest)) == 0) index += L::kCount;
    index += std::countr_zero(found);
    const T y = ys[index];
    return {index,
            x_[index],
            y,
            static_cast<T>(x_[index + 1] - x_[index]),
            static_cast<T>(ys[index - 1] - y),
            static_cast<T>(ys[index + 1] - y)};
  }

  /// Raises `width` of the gap, at its left or its right end, by `rise`.
  [[gnu::always_inline]] void cover(const Gap<T>& gap, T width, T rise, bool left) {
    const std::uint32_t at = gap.index;
    const auto top = static_cast<T>(gap.y + rise);
    if (width == gap.width) {
      const std::uint32_t joins_left = rise == gap.left_rise ? 1 : 0;
      const std::uint32_t joins_right = rise == gap.right_rise ? 1 : 0;
      y_[at] = top;
      if (joins_left + joins_right > 0) erase(at + 1 - joins_left, joins_left + joins_right);
      return;
    }
    const auto split = static_cast<T>(gap.x + (left ? width : gap.width - width));
    if (rise == (left ? gap.left_rise : gap.right_rise)) {
      x_[left ? at : at + 1] = split;
      return;
    }
    duplicate(at);
    x_[at + 1] = split;
    y_[left ? at : at + 1] = top;
  }

  /// Gives a gap up: raises it to its lower neighbour.
  void waste(const Gap<T>& gap) { cover(gap, gap.width, gap.lower_rise(), true); }

  /// How many lanes `save` writes for a skyline of this many segments.
  [[nodiscard]] static std::size_t saved_lanes(std::size_t size) { return 2 * L::padded(size); }

  void save(T* to) const {
    for (std::size_t at = 0; at < size_; at += L::kCount, to += 2 * L::kCount) {
      L::store(to, L::load(&x_[at]));
      L::store(to + L::kCount, L::load(&y_[at]));
    }
  }

  /// Requires what this same object saved.
  void restore(const T* from, std::uint32_t size) {
    size_ = size;
    std::size_t at = 0;
    for (; at < size; at += L::kCount, from += 2 * L::kCount) {
      L::store(&x_[at], L::load(from));
      L::store(&y_[at], L::load(from + L::kCount));
    }
    L::store(&y_[at], L::splat(L::kLargest));
  }

 private:
  void reserve(std::size_t segments) {
    if (x_.size() < segments + 3 * L::kCount) grow(segments);
  }

  [[gnu::noinline]] void grow(std::size_t segments) {
    x_.resize(2 * segments + 3 * L::kCount);
    y_.resize(x_.size());
  }

  void append(Length x, Length y) {
    if (size_ > 0 && y_[size_ - 1] == y) return;
    x_[size_] = static_cast<T>(x);
    y_[size_++] = static_cast<T>(y);
  }

  /// Keeps the lanes past the last segment from ever being the lowest.
  void seal() { L::store(&y_[size_], L::splat(L::kLargest)); }

  void erase(std::size_t at, std::uint32_t count) {
    size_ -= count;
    for (; at < size_; at += L::kCount) {
      L::store(&x_[at], L::load(&x_[at + count]));
      L::store(&y_[at], L::load(&y_[at + count]));
    }
    seal();
  }

  void duplicate(std::size_t at) {
    reserve(size_ + 1);
    for (std::size_t end = at + L::padded(size_ - at); end > at;) {
      end -= L::kCount;
      L::store(&x_[end + 1], L::load(&x_[end]));
      L::store(&y_[end + 1], L::load(&y_[end]));
    }
    ++size_;
    seal();
  }

  std::vector<T> x_;
  std::vector<T> y_;
  std::uint32_t size_ = 0;
};

}  // namespace packproof
