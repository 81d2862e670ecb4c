#include "ui/views/boxes/open_face.hpp"

#include <algorithm>
#include <cmath>

#include "ui/picture/captions.hpp"

namespace packproof::ui {
namespace {

/// The sine of the sharpest angle between a face's edges at which letters can be read.
constexpr float kLeastSquareness = 0.6F;

ImVec2 point_on(const Face& face, ImVec2 shares) {
  return face[0] + (face[1] - face[0]) * shares.x + (face[3] - face[0]) * shares.y;
}

}  // namespace

bool contains(const Face& face, ImVec2 point) {
  return ImTriangleContainsPoint(face[0], face[1], face[2], point) ||
         ImTriangleContainsPoint(face[0], face[2], face[3], point);
}

std::pair<Plane, ImVec2> writing_plane(const Face& face, const ImRect& part) {
  const ImVec2 first = (face[1] - face[0]) * part.GetWidth();
  const ImVec2 second = (face[3] - face[0]) * part.GetHeight();
  ImVec2 size(std::hypot(first.x, first.y), std::hypot(second.x, second.y));
  if (!Captions::has_room(size)) return {};
  Plane plane{point_on(face, part.GetCenter()), first / size.x, second / size.y};
  if (std::abs(plane.right.x) < std::abs(plane.down.x)) {
    std::swap(plane.right, plane.down);
    std::swap(size.x, size.y);
  }
  if (plane.right.x < 0) plane.right *= -1;
  const float squareness = plane.right.x * plane.down.y - plane.right.y * plane.down.x;
  if (squareness < 0) plane.down *= -1;  // Or the letters would be mirrored.
  return {plane, std::abs(squareness) < kLeastSquareness ? ImVec2() : size};
}

OpenFace::OpenFace(const Face& face) : face_(face) {
  if (writing_plane(face, {0, 0, 1, 1}).second.x > 0) open_.set();
}

void OpenFace::cover_with(const Face& other) {
  // The outer points lie a little inside, or a neighbour that only touches would cover them.
  const auto share = [](std::size_t step) {
    return std::clamp(static_cast<float>(step) / (kPoints - 1), 0.03F, 0.97F);
  };
  for (std::size_t point = 0; point < open_.size(); ++point) {
    if (open_[point] &&
        contains(other, point_on(face_, {share(point % kPoints), share(point / kPoints)})))
      open_.reset(point);
  }
}

ImRect OpenFace::largest_part() const {
  ImRect best;
  for (std::size_t corner = 0; corner < open_.size(); ++corner) {
    const std::size_t left = corner % kPoints;
    const std::size_t top = corner / kPoints;
    std::size_t limit = kPoints;
    for (std::size_t row = top; row < kPoints; ++row) {
      std::size_t end = left;
      while (end < limit && open_[row * kPoints + end]) ++end;
      limit = end;
      if (end == left) break;
      const ImRect part(static_cast<float>(left), static_cast<float>(top),
                        static_cast<float>(end - 1), static_cast<float>(row));
      if (part.GetArea() > best.GetArea()) best = part;
    }
  }
  return {best.Min / (kPoints - 1), best.Max / (kPoints - 1)};
}

}  // namespace packproof::ui
