#include "ui/views/boxes/box_scene.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "ui/look/widgets.hpp"

namespace packproof::ui {
namespace {

constexpr int kPeelSteps = 8;

/// How much darker the faces across x, y and z are.
constexpr std::array kShades = {0.24F, 0.F, 0.11F};

void write_beside(ImVec2 at, ImVec2 from, const std::string& text, ImU32 colour) {
  const ImVec2 size = text_size(text, fonts().small);
  const float x = at.x < from.x ? at.x - size.x - px(8) : at.x + px(8);
  draw_text({x, at.y - size.y / 2}, text, colour, fonts().small);
}

}  // namespace

void BoxScene::turn(float sideways, float up) {
  yaw_ += sideways;
  pitch_ = std::clamp(pitch_ + up, 0.F, IM_PI / 2);
}

void BoxScene::peel(int steps) {
  peeled_ = std::clamp(peeled_ + steps, 0, kPeelSteps);
}

ImVec2 BoxScene::project(Corner point) const {
  for (std::size_t axis = 0; axis < 3; ++axis) point[axis] -= whole_.high[axis] / 2;
  const double right = point[0] * std::cos(yaw_) + point[2] * std::sin(yaw_);
  const double away = point[2] * std::cos(yaw_) - point[0] * std::sin(yaw_);
  const double up = point[1] * std::cos(pitch_) + away * std::sin(pitch_);
  return centre_ + ImVec2(static_cast<float>(right * scale_), static_cast<float>(-up * scale_));
}

/// Whether the high side along this axis is the one that is seen.
bool BoxScene::faces_us(std::size_t axis) const {
  return axis == 1 || (axis == 0 ? std::sin(yaw_) > 0 : std::cos(yaw_) < 0);
}

Face BoxScene::face(const Cuboid& box, std::size_t axis, bool near) const {
  const std::size_t first = (axis + 1) % 3;
  const std::size_t second = (axis + 2) % 3;
  Face face;
  for (std::size_t index = 0; index < face.size(); ++index) {
    Corner point = box.low;
    if (near == faces_us(axis)) point[axis] = box.high[axis];
    if (index == 1 || index == 2) point[first] = box.high[first];
    if (index >= 2) point[second] = box.high[second];
    face[index] = project(point);
  }
  return face;
}

/// Whether `b` can hide part of `a`.
bool BoxScene::behind(const Cuboid& a, const Cuboid& b) const {
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (sorted_for_[axis] ? a.low[axis] >= b.high[axis] : a.high[axis] <= b.low[axis]) return false;
  }
  return true;
}

/// Each box after all that it can hide. Three boxes that hide one another in a ring stay wrong.
void BoxScene::sort_from_the_back() {
  order_.clear();
  std::vector<bool> seen(boxes_.size());
  std::vector<std::pair<std::size_t, std::size_t>> path;
  for (std::size_t first = 0; first < boxes_.size(); ++first) {
    if (!seen[first]) path.emplace_back(first, 0);
    while (!path.empty()) {
      auto& [box, next] = path.back();
      seen[box] = true;
      while (next < boxes_.size() && (seen[next] || !behind(boxes_[next], boxes_[box]))) ++next;
      if (const std::size_t other = next; other < boxes_.size()) {
        path.emplace_back(other, 0);
      } else {
        order_.push_back(box);
        path.pop_back();
      }
    }
  }
}

/// For each box, the largest part of a face that no other hides.
void BoxScene::find_spots() {
  struct Outline {
    std::array<Face, 3> faces;
    ImRect bounds;
  };
  spots_.assign(boxes_.size(), {});
  std::vector<Outline> in_front;
  for (auto box = order_.rbegin(); box != order_.rend(); ++box) {
    if (hidden(*box)) continue;
    const Cuboid& cuboid = boxes_[*box];
    Outline own{{face(cuboid, 0, true), face(cuboid, 1, true), face(cuboid, 2, true)}, {}};
    own.bounds = {own.faces[0][0], own.faces[0][0]};
    for (const Face& side : own.faces) {
      for (const ImVec2 corner : side) own.bounds.Add(corner);
    }
    float most = 0;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      OpenFace open(own.faces[axis]);
      for (auto other = in_front.rbegin(); other != in_front.rend() && !open.hidden(); ++other) {
        if (!other->bounds.Overlaps(own.bounds)) continue;
        for (const Face& side : other->faces) open.cover_with(side);
      }
      const ImRect part = open.largest_part();
      const ImVec2 size = writing_plane(own.faces[axis], part).second;
      if (size.x * size.y > most) spots_[*box] = {axis, part};
      most = std::max(most, size.x * size.y);
    }
    in_front.push_back(own);
  }
}

void BoxScene::show(const Solution& solution, const ImRect& viewport) {
  const bool changed = std::exchange(result_, solution.result()) != solution.result();
  if (changed) {
    boxes_.clear();
    for (const Placement& box : result_->plan().placements) {
      boxes_.push_back({{box.x.to_double(), box.y.to_double(), box.z.to_double()},
                        {(box.x + box.width).to_double(), (box.y + box.height).to_double(),
                         (box.z + box.depth).to_double()}});
    }
    whole_.high = {solution.job().width.to_double(), result_->value().to_double(),
                   solution.job().depth.to_double()};
  }
  const std::array view = {faces_us(0), true, faces_us(2)};
  if (std::exchange(sorted_for_, view) != view || changed) sort_from_the_back();
  const double margin = solution.job().margin.to_double();
  highest_shown_ = margin + (whole_.high[1] - margin) * (kPeelSteps - peeled_) / kPeelSteps;
  // Room for any sideways turn, so that the picture does not breathe while it is dragged.
  const double across = std::hypot(whole_.high[0], whole_.high[2]);
  const double tall = whole_.high[1] * std::cos(pitch_) + across * std::sin(pitch_);
  scale_ = std::max(0.0, std::min(viewport.GetWidth() / across, viewport.GetHeight() / tall));
  centre_ = viewport.GetCenter();
  // While the boxes are dragged, their captions stay where they are on them.
  const std::tuple seen_as(yaw_, pitch_, peeled_, scale_);
  if (changed || (seen_as != spots_for_ && !ImGui::IsAnyMouseDown())) {
    spots_for_ = seen_as;
    find_spots();
  }
  captions_.show(solution);
}

void BoxScene::draw_frame(const Solution& solution) const {
  ImDrawList* list = ImGui::GetWindowDrawList();
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const Face wall = face(whole_, axis, false);
    list->AddConvexPolyFilled(wall.data(), 4, axis == 1 ? colours().hover : colours().panel);
    list->AddPolyline(wall.data(), 4, colours().hatch, ImDrawFlags_Closed, px(1));
  }
  const auto by_x = [](ImVec2 a, ImVec2 b) { return a.x < b.x; };
  const Face top = face(whole_, 1, true);
  write_beside(*std::max_element(top.begin(), top.end(), by_x), centre_,
               result_->value().to_exact_string(),
               result_->optimal() ? colours().good : colours().accent);
  for (const std::size_t axis : {std::size_t{0}, std::size_t{2}}) {
    Corner middle{whole_.high[0] / 2, 0, whole_.high[2] / 2};
    middle[2 - axis] = faces_us(2 - axis) ? whole_.high[2 - axis] : 0;
    write_beside(project(middle) + px(0, 12), centre_,
                 (axis == 0 ? solution.job().width : solution.job().depth).to_exact_string(),
                 colours().muted);
  }
}

void BoxScene::draw(const Solution& solution, bool dimmed, const Bound* bound,
                    std::optional<std::size_t> marked) {
  draw_frame(solution);
  ImDrawList* list = ImGui::GetWindowDrawList();
  for (const std::size_t box : order_) {
    if (hidden(box)) continue;
    const std::uint32_t item = result_->plan().placements[box].item;
    ImU32 fill = row_colour(solution.row_of(item));
    const bool lit = !dimmed && solution.is_lit(item, bound);
    if (!lit) fill = blend(fill, colours().hover, 0.9F);
    if (marked == box) fill = blend(fill, IM_COL32_WHITE, 0.45F);
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const Face side = face(boxes_[box], axis, true);
      list->AddConvexPolyFilled(side.data(), 4, blend(fill, kInk, kShades[axis]));
      list->AddPolyline(side.data(), 4, blend(fill, kInk, 0.55F), ImDrawFlags_Closed, px(1));
    }
    const Spot& spot = spots_[box];
    const auto [plane, size] = writing_plane(face(boxes_[box], spot.axis, true), spot.part);
    captions_.add(item, plane, size, lit ? kInk : colours().muted);
    captions_.draw();  // Before the boxes that may hide it.
  }
  if (result_->optimal()) return;
  Cuboid level = whole_;
  level.high[1] = result_->lower_bound().to_double();
  for (const std::size_t axis : {std::size_t{0}, std::size_t{2}}) {
    Corner from{0, level.high[1], 0};
    from[axis] = faces_us(axis) ? level.high[axis] : 0;
    Corner to = from;
    to[2 - axis] = level.high[2 - axis];
    list->AddLine(project(from), project(to), colours().bound, px(2));
  }
  const Face plane = face(level, 1, true);
  write_beside(
      *std::min_element(plane.begin(), plane.end(), [](ImVec2 a, ImVec2 b) { return a.x < b.x; }),
      centre_, result_->lower_bound().to_exact_string(), colours().bound);
}

std::optional<std::size_t> BoxScene::box_at(ImVec2 pixel) const {
  for (auto box = order_.rbegin(); box != order_.rend(); ++box) {
    for (std::size_t axis = 0; axis < 3 && !hidden(*box); ++axis) {
      if (contains(face(boxes_[*box], axis, true), pixel)) return *box;
    }
  }
  return std::nullopt;
}

}  // namespace packproof::ui
