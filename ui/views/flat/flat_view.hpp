#pragma once

#include <cstddef>
#include <vector>

#include "ui/picture/camera.hpp"
#include "ui/views/flat/piece_layer.hpp"
#include "ui/views/view_parts.hpp"

namespace packproof::ui {

/// Rectangles on a plane that can be zoomed and panned, with any cuts and offcuts.
class FlatView : public PlanView {
 public:
  void draw(const Sight& sight, PieceChoice& choice) final;
  void reset() final { camera_.fit(); }
  void forget_texture() final { pieces_.forget_texture(); }

 protected:
  /// What is on the plane, in the job's unit, and where on screen it is shown.
  struct Scene {
    ImRect viewport;
    Point extent;
    std::vector<Point> origins;  ///< The lower left corner of each bin.
    Point caption = {};          ///< The room above each.
  };

  [[nodiscard]] const Camera& camera() const { return camera_; }
  [[nodiscard]] ImRect on_screen(Point origin, const Rectangle& place) const;

 private:
  [[nodiscard]] virtual Scene arrange(const Sight& sight) const = 0;

  /// Before the pieces, and after them. `clip` is the part of the screen that shows the plane.
  virtual void draw_ground(const Sight& sight, const Scene& scene, const ImRect& clip) const = 0;
  virtual void draw_notes(const Sight& sight, const Scene& scene, const ImRect& clip) const = 0;

  void steer(const Sight& sight, PieceChoice& choice, const ImRect& clip);
  void draw_sawing(const Sight& sight, const Scene& scene, const ImRect& clip) const;
  void outline(std::size_t piece, ImU32 colour) const;

  Camera camera_;
  PieceLayer pieces_;
};

}  // namespace packproof::ui
