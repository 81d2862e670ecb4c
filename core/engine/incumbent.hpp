#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <utility>

#include "core/model/instance.hpp"

namespace packproof {

/// The best layout and the best bound known for an instance.
///
/// Engines report to it and read from it, so whatever one engine finds, or a message from another
/// worker brings, every engine sees at its next step.
class Incumbent {
 public:
  /// The instance must outlive this.
  explicit Incumbent(const StripInstance& instance) : instance_(&instance) {}

  [[nodiscard]] const StripInstance& instance() const { return *instance_; }
  [[nodiscard]] bool has_layout() const { return !layout_.empty(); }
  [[nodiscard]] const Layout& layout() const { return layout_; }

  /// The largest Length until there is a layout.
  [[nodiscard]] Length height() const { return height_; }
  [[nodiscard]] Length lower_bound() const { return lower_bound_; }
  [[nodiscard]] bool optimal() const { return height_ <= lower_bound_; }

  /// Keeps a layout of all pieces if it is lower than the best, and says whether it was.
  bool offer(Layout layout) {
    const Length height = height_of(*instance_, layout);
    if (height >= height_) return false;
    height_ = height;
    layout_ = std::move(layout);
    return true;
  }

  void raise_bound(Length bound) { lower_bound_ = std::max(lower_bound_, bound); }

 private:
  const StripInstance* instance_;
  Layout layout_;
  Length height_ = std::numeric_limits<Length>::max();
  Length lower_bound_ = 0;
};

}  // namespace packproof
