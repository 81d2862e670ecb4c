#pragma once

#include <cstddef>
#include <optional>

#include "ui/picture/camera.hpp"
#include "ui/views/strip/piece_layer.hpp"
#include "ui/views/view_parts.hpp"

namespace packproof::ui {

/// Rectangles in their strip, which can be zoomed and panned.
class StripView final : public PlanView {
 public:
  void draw(const Sight& sight, PieceChoice& choice) override;
  void reset() override { camera_.fit(); }
  void forget_texture() override { pieces_.forget_texture(); }

 private:
  void outline(std::size_t piece, ImU32 colour) const;

  Camera camera_;
  PieceLayer pieces_;
};

}  // namespace packproof::ui
