#pragma once

#include <algorithm>
#include <vector>

#include "core/engine/engine.hpp"
#include "core/engine/trace.hpp"
#include "core/model/box.hpp"
#include "core/model/instance.hpp"

namespace packproof {

/// A layout as it grows, for the methods that may put a piece into a hole. Each query is O(n) and
/// adds to the work done.
class Packing {
 public:
  /// The instance must outlive this.
  Packing(const StripInstance& instance, trace::Sink sink) : instance_(&instance), trace_(sink) {}

  [[nodiscard]] const StripInstance& instance() const { return *instance_; }
  [[nodiscard]] const trace::Sink& trace() const { return trace_; }
  [[nodiscard]] const Layout& layout() const { return layout_; }

  /// In the order of placing.
  [[nodiscard]] const std::vector<Box>& boxes() const { return boxes_; }
  [[nodiscard]] const std::vector<Box>& boxes_by_x() const { return by_x_; }
  [[nodiscard]] Length height() const { return height_; }
  [[nodiscard]] Length right() const { return right_; }

  /// Empties the strip.
  void begin();
  void put(std::uint32_t type, bool rotated, const Box& box);

  /// Within the strip, and clear of every piece. A box at a corner of `near`, one of boxes(), most
  /// often clashes with one placed soon after that, so those are tried first.
  [[nodiscard]] bool is_free(const Box& box, const Box& near);

  /// Where a free box comes to rest if it falls straight down, or slides straight left.
  [[nodiscard]] Length fallen_y(const Box& box);
  [[nodiscard]] Length slid_x(const Box& box);

  void count_visits(std::size_t boxes) { visits_ += boxes; }

  /// The work since the last call.
  Work take_work();

 private:
  const StripInstance* instance_;
  trace::Sink trace_;
  Layout layout_;
  std::vector<Box> boxes_;
  std::vector<Box> by_x_;
  Length height_ = 0;
  Length right_ = 0;
  Work visits_ = 0;
};

}  // namespace packproof
