#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <array>
#include <bitset>
#include <cstddef>
#include <utility>

#include "ui/look/shaped_text.hpp"

namespace packproof::ui {

/// The side of a box on the screen: the corners of a parallelogram, in order.
using Face = std::array<ImVec2, 4>;

[[nodiscard]] bool contains(const Face& face, ImVec2 point);

/// How to write on a part of a face so that it reads from the left, and that part's size in pixels.
/// `part` is in shares of the edges from the first corner to the second and to the last. The size
/// is 0 if the face is too slanted to read.
[[nodiscard]] std::pair<Plane, ImVec2> writing_plane(const Face& face, const ImRect& part);

/// What the boxes in front leave to be seen of a face, judged by a grid of points on it.
class OpenFace {
 public:
  explicit OpenFace(const Face& face);

  void cover_with(const Face& other);
  [[nodiscard]] bool hidden() const { return open_.none(); }

  /// The largest open rectangle, as a part for writing_plane. It is empty if there is none.
  [[nodiscard]] ImRect largest_part() const;

 private:
  static constexpr std::size_t kPoints = 7;  ///< Along each edge.

  Face face_;
  std::bitset<kPoints * kPoints> open_;
};

}  // namespace packproof::ui
