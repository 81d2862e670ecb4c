#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/strip/heuristics/shapes.hpp"

namespace packproof {

/// The unplaced shapes, searchable by size: every query and removal is O(log n).
///
/// Two tournament trees hold the shapes' priorities, one in width order and one in height order.
/// Each kind of fit is a range of one of them. Queries return kNoShape if there is none.
class ShapeIndex {
 public:
  explicit ShapeIndex(std::vector<Shape> shapes);

  [[nodiscard]] const std::vector<Shape>& shapes() const { return shapes_; }

  /// Brings every shape back, each with its priority.
  void reset(const std::vector<std::uint32_t>& priorities);
  void remove(std::uint32_t shape);

  /// The first in priority of those with a width in [least, most].
  [[nodiscard]] std::uint32_t best_of_width(Length least, Length most) const;

  /// The first in priority of those with exactly this height and a width in [least, most].
  [[nodiscard]] std::uint32_t best_of_height(Length height, Length least, Length most) const;

  /// These require at least one shape.
  [[nodiscard]] const Shape& narrowest();
  [[nodiscard]] std::uint32_t tallest();

  [[nodiscard]] bool contains(std::uint32_t shape) const { return by_width_.contains(shape); }

 private:
  /// Keys are the priority above the shape's index plus one, and 0 for a removed shape.
  class Tournament {
   public:
    void reset(const std::vector<std::uint64_t>& keys);
    void remove(std::size_t position);
    [[nodiscard]] bool contains(std::size_t position) const {
      return nodes_[size_ + position] != 0;
    }
    [[nodiscard]] std::uint32_t winner(std::size_t begin, std::size_t end) const;

   private:
    std::size_t size_ = 0;
    std::vector<std::uint64_t> nodes_;
  };

  std::vector<Shape> shapes_;
  std::vector<std::uint32_t> height_order_;
  std::vector<std::uint32_t> height_position_;
  std::vector<Length> widths_;   // In width order.
  std::vector<Length> heights_;  // This and the next in height order.
  std::vector<Length> widths_by_height_;
  Tournament by_width_;
  Tournament by_height_;
  std::size_t narrowest_ = 0;
  std::size_t tallest_ = 0;
};

}  // namespace packproof
