#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <tuple>
#include <vector>

#include "ui/picture/captions.hpp"
#include "ui/state/list/solution.hpp"
#include "ui/views/boxes/open_face.hpp"

namespace packproof::ui {

/// Boxes on their base, seen from above at an angle that the user can change. It is a parallel
/// projection, painted from the back to the front.
class BoxScene {
 public:
  /// Call first in each frame. Requires a solution with a result.
  void show(const Solution& solution, const ImRect& viewport);

  /// Boxes outside the bound's witness, if it has one, are dimmed.
  void draw(const Solution& solution, bool dimmed, const Bound* bound,
            std::optional<std::size_t> marked);

  /// In radians.
  void turn(float sideways, float up);

  /// Hides more of the highest boxes, or with a negative number fewer.
  void peel(int steps);

  [[nodiscard]] std::optional<std::size_t> box_at(ImVec2 pixel) const;

 private:
  using Corner = std::array<double, 3>;  ///< x, y and z.

  struct Cuboid {
    Corner low;
    Corner high;
  };

  /// Where a box has its caption: a part of the face across this axis.
  struct Spot {
    std::size_t axis = 0;
    ImRect part;
  };

  [[nodiscard]] ImVec2 project(Corner point) const;
  [[nodiscard]] bool faces_us(std::size_t axis) const;
  [[nodiscard]] Face face(const Cuboid& box, std::size_t axis, bool near) const;
  [[nodiscard]] bool behind(const Cuboid& a, const Cuboid& b) const;
  [[nodiscard]] bool hidden(std::size_t box) const { return boxes_[box].low[1] > highest_shown_; }
  void sort_from_the_back();
  void find_spots();
  void draw_frame(const Solution& solution) const;

  std::shared_ptr<const Result> result_;
  std::vector<Cuboid> boxes_;
  Cuboid whole_{};
  std::vector<std::size_t> order_;
  std::array<bool, 3> sorted_for_{};
  float yaw_ = 0.6F;
  float pitch_ = 0.5F;
  int peeled_ = 0;
  double highest_shown_ = 0;
  double scale_ = 1;
  ImVec2 centre_;
  Captions captions_;
  std::vector<Spot> spots_;
  std::tuple<float, float, int, double> spots_for_;
};

}  // namespace packproof::ui
