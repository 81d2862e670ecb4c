#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <cstdint>
#include <map>
#include <memory>
#include <tuple>
#include <vector>

#include "core/export/caption.hpp"
#include "ui/look/shaped_text.hpp"
#include "ui/state/list/solution.hpp"

namespace packproof::ui {

/// Writes labels and sizes on the pieces of a result.
///
/// A caption is fitted once for an item and a size in pixels. Pieces too small for a line cost
/// nothing, so the work of a frame is bounded by the screen and not by the number of pieces.
class Captions {
 public:
  /// Call first in each frame. The solution must last until the frame's end.
  void show(const Solution& solution);

  /// Whether a piece of this size in pixels can have a caption at all.
  [[nodiscard]] static bool has_room(ImVec2 size);

  /// A caption in the middle of a rectangle of this size, whose centre is the plane's origin.
  void add(std::uint32_t item, const Plane& plane, ImVec2 size, ImU32 ink);
  void add(std::uint32_t item, const ImRect& box, ImU32 ink) {
    add(item, {box.GetCenter()}, box.GetSize(), ink);
  }

  /// Draws what has been added since the last call.
  void draw();

 private:
  struct Placed {
    const Caption* caption = nullptr;
    Plane plane;
    ImU32 ink = 0;
  };

  const Job* job_ = nullptr;
  std::shared_ptr<const Result> result_;
  unsigned generation_ = 0;
  std::map<std::tuple<std::uint32_t, float, float>, Caption> fitted_;
  std::vector<Placed> placed_;
};

}  // namespace packproof::ui
