#pragma once

#include <algorithm>
#include <cstdint>

namespace packproof {

/// The lowest, leftmost segment of a skyline: where the next piece goes.
template <typename T>
struct Gap {
  std::uint32_t index = 0;  ///< Which segment, in the skyline's own numbering.
  T x = 0;
  T y = 0;
  T width = 0;
  T left_rise = 0;  ///< How much higher the neighbour is. A wall reaches the ceiling.
  T right_rise = 0;

  [[nodiscard]] T lower_rise() const { return std::min(left_rise, right_rise); }

  /// A piece goes beside the neighbour whose height it matches, else beside the taller one.
  [[nodiscard]] bool goes_left(T height) const {
    return height == left_rise || (height != right_rise && left_rise >= right_rise);
  }

  [[nodiscard]] T x_for(T piece_width, bool left) const {
    return left ? x : static_cast<T>(x + width - piece_width);
  }

  /// How many of a piece's sides close up: with the gap's far side, or flush with a neighbour.
  /// Placing the piece adds one segment to the skyline and takes this many away.
  [[nodiscard]] int matches(T piece_width, T piece_height) const {
    const int flush = int{piece_height == left_rise} + int{piece_height == right_rise};
    return piece_width == width ? 1 + flush : int{flush > 0};
  }
};

}  // namespace packproof
