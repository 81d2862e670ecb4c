#pragma once

#include <algorithm>
#include <cstdint>

#include "core/engine/trace.hpp"
#include "core/strip/search/skyline.hpp"

namespace packproof {

/// A layout that grows gap by gap under no ceiling, as Priority Best-Fit and ISA build theirs.
///
/// A piece goes beside the neighbour whose height it matches, else beside the taller one or the
/// wall. Between two equal neighbours it goes towards the nearer wall.
class NicheSkyline {
 public:
  explicit NicheSkyline(trace::Sink sink) : trace_(sink) {}

  void begin(Length width, bool transposed = false) {
    width_ = width;
    height_ = 0;
    wasted_ = 0;
    layout_.clear();
    skyline_.reset({width, kWallHeight, {}});
    trace_(trace::Begun{width, transposed});
    find_gap();
  }

  [[nodiscard]] const Gap<Length>& gap() const { return gap_; }
  [[nodiscard]] Length width() const { return width_; }
  [[nodiscard]] Length height() const { return height_; }
  [[nodiscard]] Area wasted() const { return wasted_; }
  [[nodiscard]] const Layout& layout() const { return layout_; }
  [[nodiscard]] std::size_t segments() const { return skyline_.size(); }
  [[nodiscard]] const trace::Sink& trace() const { return trace_; }

  /// Requires a piece that fits the gap.
  void place(std::uint32_t type, bool rotated, Length width, Length height) {
    const bool left = gap_.left_rise == gap_.right_rise ? gap_.x <= width_ - gap_.x - gap_.width
                                                        : gap_.goes_left(height);
    layout_.push_back({gap_.x_for(width, left), gap_.y, type, rotated});
    trace_(trace::Placed{layout_.back()});
    height_ = std::max(height_, gap_.y + height);
    skyline_.cover(gap_, width, height, left);
    find_gap();
  }

  /// Requires a gap narrower than the strip.
  void waste_gap() {
    trace_(trace::GapWasted{gap_.lower_rise()});
    wasted_ += Area{gap_.width} * gap_.lower_rise();
    skyline_.waste(gap_);
    find_gap();
  }

  /// How high the next gap would lie after placing such a piece.
  [[nodiscard]] Length next_level(Length width, Length height) {
    if (width < gap_.width) return gap_.y;
    scratch_ = skyline_;
    scratch_.cover(gap_, width, height, true);
    return scratch_.lowest_gap().y;
  }

 private:
  /// Above any stack of pieces.
  static constexpr Length kWallHeight = Length{1} << 62U;

  void find_gap() {
    gap_ = skyline_.lowest_gap();
    trace_(trace::GapChosen{gap_.x, gap_.y, gap_.width});
  }

  trace::Sink trace_;
  Skyline<Length> skyline_;
  Skyline<Length> scratch_;
  Gap<Length> gap_;
  Length width_ = 0;
  Length height_ = 0;
  Area wasted_ = 0;
  Layout layout_;
};

}  // namespace packproof
