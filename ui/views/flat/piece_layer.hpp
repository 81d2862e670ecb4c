#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "ui/picture/camera.hpp"
#include "ui/picture/captions.hpp"
#include "ui/state/list/solution.hpp"
#include "ui/views/flat/bitmap.hpp"

namespace packproof::ui {

/// Draws the pieces of a result.
///
/// Up to 1,500 visible pieces are ImGui rectangles. More are painted into a bitmap, which is
/// kept until the result or the view changes, so a frame stays cheap whatever their number.
class PieceLayer {
 public:
  /// Call first in each frame. Requires a solution with a result. All pieces are dimmed if
  /// `dimmed`, and those outside a bound's witness if there is one. `origins` has the lower left
  /// corner of each bin.
  void show(const Solution& solution, bool dimmed, const Bound* bound,
            const std::vector<Point>& origins);
  void draw(const Solution& solution, const Camera& camera, const ImRect& clip);

  /// The index of the placement at a point.
  [[nodiscard]] std::optional<std::size_t> piece_at(Point point) const;
  [[nodiscard]] ImRect screen_box(std::size_t piece, const Camera& camera) const;
  [[nodiscard]] Point middle_of(std::size_t piece) const {
    return {(boxes_[piece].low.x + boxes_[piece].high.x) / 2,
            (boxes_[piece].low.y + boxes_[piece].high.y) / 2};
  }
  [[nodiscard]] double shortest_side() const { return shortest_side_; }

  void forget_texture() { bitmap_.forget_texture(); }

 private:
  struct Box {
    Point low;
    Point high;
    ImU32 fill = 0;
    bool lit = true;
  };

  void find_visible(const Camera& camera, const ImRect& clip);

  template <typename Fill>
  void paint(const Camera& camera, Fill fill) const;

  std::shared_ptr<const Result> result_;
  bool dimmed_ = false;
  const Bound* bound_ = nullptr;
  bool dark_ = false;
  std::vector<Point> origins_;
  std::vector<Box> boxes_;
  double shortest_side_ = 1;

  ImRect clip_;
  Point centre_;
  double scale_ = 0;  ///< 0 once the boxes have changed.
  std::vector<std::size_t> visible_;
  Bitmap bitmap_;
  Captions captions_;
};

}  // namespace packproof::ui
