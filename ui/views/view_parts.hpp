#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <cstddef>
#include <initializer_list>
#include <optional>

#include "ui/look/icons.hpp"
#include "ui/state/list/solution.hpp"

namespace packproof::ui {

// What the views of a layout have in common.

/// What a view is to show, and where. The area's lowest band is kept for the footer.
struct Sight {
  const Solution& solution;  ///< It has a result.
  ImRect area;
  bool outdated = false;
  const Bound* bound = nullptr;  ///< The one being explained.
};

/// Which placement the pointer is over, and which was picked.
struct PieceChoice {
  std::optional<std::size_t> hovered;
  std::optional<std::size_t> picked;
  bool just_picked = false;

  [[nodiscard]] std::optional<std::size_t> shown() const { return hovered ? hovered : picked; }
};

/// How the plans of a problem are drawn.
class PlanView {
 public:
  PlanView() = default;
  PlanView(const PlanView&) = delete;
  PlanView& operator=(const PlanView&) = delete;
  PlanView(PlanView&&) = delete;
  PlanView& operator=(PlanView&&) = delete;
  virtual ~PlanView() = default;

  virtual void draw(const Sight& sight, PieceChoice& choice) = 0;

  /// Undoes the user's zooming and turning, for a new list.
  virtual void reset() {}

  /// The graphics context was lost.
  virtual void forget_texture() {}
};

/// What the pointer and the keys do on a picture.
struct Gesture {
  bool over = false;
  bool dragging = false;
  bool clicked = false;
  int step = 0;       ///< To the next placement, or back.
  ImVec2 shift = {};  ///< The arrows with Shift, as a drag in pixels.
};

/// Makes the area take the pointer and the keys.
Gesture watch_picture(const ImRect& area, const Sight& sight, const PieceChoice& choice);

/// The same for the keys alone.
Gesture watch_keys(const ImRect& area, const Sight& sight, const PieceChoice& choice);

/// `under` is the placement at the pointer.
void choose(PieceChoice& choice, const Sight& sight, Gesture gesture,
            std::optional<std::size_t> under);

struct Tool {
  const char* name;
  Icon icon;
  const char* tip;
};

/// A row of buttons in the footer's right corner. Returns the index of the one that was pressed.
std::optional<std::size_t> draw_tools(const ImRect& area, std::initializer_list<Tool> tools);

}  // namespace packproof::ui
