#include "ui/picture/camera.hpp"

#include <algorithm>
#include <cmath>

namespace packproof::ui {
namespace {

/// Centres what is smaller than the view; otherwise keeps the view within it.
double constrained(double centre, double extent, double half_view) {
  return extent <= 2 * half_view ? extent / 2 : std::clamp(centre, half_view, extent - half_view);
}

float snapped(double pixel) {
  constexpr double kFar = 1e5;
  return static_cast<float>(std::floor(std::clamp(pixel, -kFar, kFar) + 0.5));
}

}  // namespace

void Camera::frame(const ImRect& viewport, Point extent, double finest) {
  viewport_ = viewport;
  viewport_.Max = ImMax(viewport.Max, viewport.Min + ImVec2(1, 1));
  extent_ = extent;
  least_scale_ = std::min(viewport_.GetWidth() / extent.x, viewport_.GetHeight() / extent.y);
  most_scale_ = std::max(4 * least_scale_, viewport_.GetWidth() / (3 * finest));
  constrain();
}

void Camera::zoom(double factor, ImVec2 anchor) {
  const Point fixed = to_strip(anchor);
  const double next = std::clamp(scale_ * factor, least_scale_, most_scale_);
  centre_ = {fixed.x + (centre_.x - fixed.x) * scale_ / next,
             fixed.y + (centre_.y - fixed.y) * scale_ / next};
  scale_ = next;
  zoomed_ = true;
  constrain();
}

void Camera::pan(ImVec2 pixels) {
  centre_ = {centre_.x - pixels.x / scale_, centre_.y + pixels.y / scale_};
  constrain();
}

void Camera::show(Point point) {
  if (viewport_.Contains(to_screen(point))) return;
  centre_ = point;
  constrain();
}

void Camera::constrain() {
  zoomed_ = zoomed_ && scale_ > least_scale_ * 1.001;
  scale_ = zoomed_ ? std::min(scale_, most_scale_) : least_scale_;
  centre_ = {constrained(centre_.x, extent_.x, viewport_.GetWidth() / 2 / scale_),
             constrained(centre_.y, extent_.y, viewport_.GetHeight() / 2 / scale_)};
}

ImVec2 Camera::to_screen(Point point) const {
  const ImVec2 middle = viewport_.GetCenter();
  return {snapped(middle.x + (point.x - centre_.x) * scale_),
          snapped(middle.y - (point.y - centre_.y) * scale_)};
}

Point Camera::to_strip(ImVec2 pixel) const {
  const ImVec2 middle = viewport_.GetCenter();
  return {centre_.x + (pixel.x - middle.x) / scale_, centre_.y - (pixel.y - middle.y) / scale_};
}

}  // namespace packproof::ui
