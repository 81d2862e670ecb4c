#pragma once

#include "core/model/axis.hpp"
#include "core/model/measure.hpp"

namespace packproof {

/// A rectangle by its lower left corner, in the job's unit unless it is said otherwise.
struct Rectangle {
  Measure x;
  Measure y;
  Measure width;
  Measure height;

  [[nodiscard]] Measure low(Axis axis) const { return axis == Axis::kAcross ? x : y; }
  [[nodiscard]] Measure high(Axis axis) const {
    return axis == Axis::kAcross ? x + width : y + height;
  }
  [[nodiscard]] double area() const { return width.to_double() * height.to_double(); }

  /// The same on the other axis, and from `from` to `to` on this one.
  [[nodiscard]] Rectangle between(Axis axis, Measure from, Measure to) const {
    return axis == Axis::kAcross ? Rectangle{from, y, to - from, height}
                                 : Rectangle{x, from, width, to - from};
  }

  friend bool operator==(const Rectangle&, const Rectangle&) = default;
};

}  // namespace packproof
