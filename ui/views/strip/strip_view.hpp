#pragma once

#include "ui/views/flat/flat_view.hpp"

namespace packproof::ui {

/// Rectangles in their strip, between rulers.
class StripView final : public FlatView {
 private:
  [[nodiscard]] Scene arrange(const Sight& sight) const override;
  void draw_ground(const Sight& sight, const Scene& scene, const ImRect& clip) const override;
  void draw_notes(const Sight& sight, const Scene& scene, const ImRect& clip) const override;
};

}  // namespace packproof::ui
