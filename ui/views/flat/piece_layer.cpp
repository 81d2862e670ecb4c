#include "ui/views/flat/piece_layer.hpp"

#include <algorithm>
#include <limits>

#include "ui/look/theme.hpp"

namespace packproof::ui {
namespace {

constexpr std::size_t kMostRectangles = 1500;

}  // namespace

void PieceLayer::show(const Solution& solution, bool dimmed, const Bound* bound,
                      const std::vector<Point>& origins) {
  if (result_ == solution.result() && dimmed_ == dimmed && bound_ == bound &&
      dark_ == theme().dark && origins_ == origins)
    return;
  result_ = solution.result();
  dimmed_ = dimmed;
  bound_ = bound;
  dark_ = theme().dark;
  origins_ = origins;
  scale_ = 0;

  const bool by_witness = !dimmed && bound != nullptr && !bound->witness.empty();
  std::vector<bool> lit_types(solution.scaling().instance().types.size(), !dimmed && !by_witness);
  if (by_witness) {
    for (const std::uint32_t type : bound->witness) lit_types[type] = true;
  }
  boxes_.clear();
  shortest_side_ = std::numeric_limits<double>::max();
  for (const Placement& piece : result_->plan().placements) {
    const Point origin = origins[static_cast<std::size_t>(piece.bin)];
    const Point low{origin.x + piece.x.to_double(), origin.y + piece.y.to_double()};
    const Point size{piece.width.to_double(), piece.height.to_double()};
    const bool lit = lit_types[solution.scaling().type_of(piece.item)];
    const ImU32 fill = row_colour(solution.row_of(piece.item));
    boxes_.push_back({low,
                      {low.x + size.x, low.y + size.y},
                      lit ? fill : blend(fill, colours().hover, 0.9F),
                      lit});
    shortest_side_ = std::min({shortest_side_, size.x, size.y});
  }
}

ImRect PieceLayer::screen_box(std::size_t piece, const Camera& camera) const {
  const Box& box = boxes_[piece];
  return {camera.to_screen({box.low.x, box.high.y}), camera.to_screen({box.high.x, box.low.y})};
}

void PieceLayer::find_visible(const Camera& camera, const ImRect& clip) {
  clip_ = clip;
  centre_ = camera.centre();
  scale_ = camera.scale();
  const Point low = camera.to_strip(clip.GetBL());
  const Point high = camera.to_strip(clip.GetTR());
  visible_.clear();
  for (std::size_t piece = 0; piece < boxes_.size(); ++piece) {
    const Box& box = boxes_[piece];
    if (box.high.x > low.x && box.low.x < high.x && box.high.y > low.y && box.low.y < high.y) {
      visible_.push_back(piece);
    }
  }
}

/// Each pixel is filled once, which matters without a GPU. Pieces too small for an outline go
/// without.
template <typename Fill>
void PieceLayer::paint(const Camera& camera, Fill fill) const {
  for (const std::size_t piece : visible_) {
    ImRect box = screen_box(piece, camera);
    const ImU32 colour = boxes_[piece].fill;
    if (std::min(box.GetWidth(), box.GetHeight()) >= 4) {
      const ImU32 edge = blend(colour, kInk, boxes_[piece].lit ? 0.42F : 0.25F);
      const ImRect outer = box;
      box.Expand(-1);
      fill({outer.Min, {outer.Max.x, box.Min.y}}, edge);
      fill({{outer.Min.x, box.Max.y}, outer.Max}, edge);
      fill({{outer.Min.x, box.Min.y}, box.GetBL()}, edge);
      fill({box.GetTR(), {outer.Max.x, box.Max.y}}, edge);
    }
    fill(box, colour);
  }
}

void PieceLayer::draw(const Solution& solution, const Camera& camera, const ImRect& clip) {
  const bool moved = scale_ != camera.scale() || centre_ != camera.centre() ||
                     clip_.Min != clip.Min || clip_.Max != clip.Max;
  if (moved) find_visible(camera, clip);
  if (visible_.size() <= kMostRectangles) {
    ImDrawList* list = ImGui::GetWindowDrawList();
    paint(camera,
          [&](const ImRect& box, ImU32 colour) { list->AddRectFilled(box.Min, box.Max, colour); });
  } else {
    if (moved || !bitmap_.uploaded()) {
      bitmap_.reset(clip);
      paint(camera, [&](const ImRect& box, ImU32 colour) { bitmap_.fill(box, colour); });
      bitmap_.upload();
    }
    bitmap_.draw();
  }

  captions_.show(solution);
  const double least_side = fonts().tiny->FontSize / scale_;
  for (const std::size_t piece : visible_) {
    const Box& box = boxes_[piece];
    if (std::min(box.high.x - box.low.x, box.high.y - box.low.y) < least_side) continue;
    ImRect shown = screen_box(piece, camera);
    shown.ClipWithFull(clip);
    captions_.add(result_->plan().placements[piece].item, shown, box.lit ? kInk : colours().muted);
  }
  captions_.draw();
}

std::optional<std::size_t> PieceLayer::piece_at(Point point) const {
  for (std::size_t piece = 0; piece < boxes_.size(); ++piece) {
    const Box& box = boxes_[piece];
    if (box.low.x <= point.x && point.x < box.high.x && box.low.y <= point.y &&
        point.y < box.high.y) {
      return piece;
    }
  }
  return std::nullopt;
}

}  // namespace packproof::ui
