#pragma once

#include "ui/views/flat/flat_view.hpp"

namespace packproof::ui {

/// Sheets side by side, all to one scale. Those that are cut alike are drawn once, with their
/// number.
class SheetView final : public FlatView {
 private:
  [[nodiscard]] Scene arrange(const Sight& sight) const override;
  void draw_ground(const Sight& sight, const Scene& scene, const ImRect& clip) const override;
  void draw_notes(const Sight& sight, const Scene& scene, const ImRect& clip) const override;
};

}  // namespace packproof::ui
