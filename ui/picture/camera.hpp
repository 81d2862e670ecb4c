#pragma once

#include <imgui.h>
#include <imgui_internal.h>

namespace packproof::ui {

/// A point of the strip in the user's unit. y grows upward.
struct Point {
  double x = 0;
  double y = 0;

  friend bool operator==(const Point&, const Point&) = default;
};

/// Which part of the strip is on screen. It shows all of it until the user zooms in.
class Camera {
 public:
  /// Call once a frame. `finest` is the shortest side of any piece, which limits the zoom.
  void frame(const ImRect& viewport, Point extent, double finest);

  void fit() { zoomed_ = false; }
  void zoom(double factor, ImVec2 anchor);
  void pan(ImVec2 pixels);

  /// Pans to the point, unless it is on screen.
  void show(Point point);

  [[nodiscard]] bool zoomed() const { return zoomed_; }
  [[nodiscard]] const ImRect& viewport() const { return viewport_; }

  /// Pixels to a unit.
  [[nodiscard]] double scale() const { return scale_; }
  [[nodiscard]] Point centre() const { return centre_; }

  /// On a whole pixel, and never further outside the viewport than a float can be trusted.
  [[nodiscard]] ImVec2 to_screen(Point point) const;
  [[nodiscard]] Point to_strip(ImVec2 pixel) const;

 private:
  void constrain();

  ImRect viewport_;
  Point extent_;
  Point centre_;
  double scale_ = 1;
  double least_scale_ = 1;
  double most_scale_ = 1;
  bool zoomed_ = false;
};

}  // namespace packproof::ui
