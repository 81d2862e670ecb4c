#include "core/strip/exact/branch_bound.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "core/strip/heuristics/fit_query.hpp"
#include "core/strip/heuristics/shapes.hpp"
#include "core/strip/reduce/normal_patterns.hpp"

namespace packproof {
namespace {

using trace::Fate;

constexpr Length kWall = std::numeric_limits<Length>::max();

/// A node, and how far its children have been tried.
struct Node {
  std::vector<FloorStep> skyline;  ///< Ends with a step to kWall at the strip's width.
  Area covered = 0;                ///< Under the skyline, and by the pieces left.
  std::size_t pieces = 0;
  std::size_t gap = 0;
  bool by_height = false;
  Length x = 0;  ///< Where the pieces are being tried.
  std::size_t next = 0;
  bool given_up = false;

  [[nodiscard]] Length floor() const { return skyline[gap].y; }
  [[nodiscard]] Length gap_end() const { return skyline[gap + 1].x; }
  [[nodiscard]] Length left() const { return gap == 0 ? kWall : skyline[gap - 1].y; }

  /// Raises the gap from its left end up to `end`; what remains is then the gap.
  void raise(Length end, Length y) {
    const FloorStep was = skyline[gap];
    if (end == was.x) return;
    skyline[gap].y = y;
    if (end < gap_end())
      skyline.insert(skyline.begin() + static_cast<std::ptrdiff_t>(++gap), {end, was.y});
  }

  void settle() {
    const auto level = [](const FloorStep& a, const FloorStep& b) { return a.y == b.y; };
    const auto lower = [](const FloorStep& a, const FloorStep& b) { return a.y < b.y; };
    skyline.erase(std::unique(skyline.begin(), skyline.end(), level), skyline.end());
    gap = static_cast<std::size_t>(std::min_element(skyline.begin(), skyline.end(), lower) -
                                   skyline.begin());
    x = skyline[gap].x;
    next = 0;
    given_up = false;
  }
};

class BranchBound final : public Engine {
 public:
  BranchBound(Incumbent& incumbent, BranchBoundRules rules)
      : incumbent_(&incumbent),
        rules_(rules),
        width_(incumbent.instance().width),
        left_(incumbent.instance().types),
        by_width_(shapes_of(left_, width_, kWall)),
        nodes_(1) {
    for (const std::uint32_t index : order_by_height(by_width_))
      by_height_.push_back(by_width_[index]);
    std::reverse(by_width_.begin(), by_width_.end());
    std::reverse(by_height_.begin(), by_height_.end());
    Allowance allowance = kNormalPatternAllowance;
    if (rules.normal) patterns_ = size_sums(left_, {Axis::kAcross, width_}, allowance);
    nodes_[0].skyline = {{0, 0}, {width_, kWall}};
    nodes_[0].covered = total_area(left_);
    nodes_[0].by_height = mostly_wide();
  }

  Work step(Work budget) override {
    Work spent = 0;
    const Length height = incumbent_->height();
    while (spent < budget && depth_ > 0 && incumbent_->height() == height) {
      spent += 6 + left_.size() / 3;
      try_next();
    }
    if (depth_ == 0 && rules_.shifts) incumbent_->prove({Argument::kSearch, incumbent_->height()});
    return spent;
  }

  [[nodiscard]] bool finished() const override { return depth_ == 0; }

 private:
  /// The corner first, then giving the gap up, then each further place on its floor.
  void try_next() {
    Node& node = nodes_[depth_ - 1];
    const std::vector<Shape>& shapes = node.by_height ? by_height_ : by_width_;
    const bool in_corner = node.x == node.skyline[node.gap].x;
    while (node.next < shapes.size()) {
      const Shape& shape = shapes[node.next++];
      const Length top = node.floor() + shape.height;
      // Away from the corner, a piece no higher than the left neighbour could slide back.
      if (left_[shape.type].count > 0 && node.x + shape.width <= node.gap_end() &&
          top < incumbent_->height() && (in_corner || top > node.left())) {
        return place(shape);
      }
    }
    if (!std::exchange(node.given_up, true)) return give_up_gap();
    const auto x = patterns_ ? patterns_->first_from(node.x + 1) : node.x + 1;
    if (!rules_.shifts || node.gap == 0 || !x || *x + by_width_.back().width > node.gap_end() ||
        !affordable(node.covered +
                    product(*x - node.skyline[node.gap].x, node.left() - node.floor()))) {
      return back();
    }
    node.x = *x;
    node.next = 0;
  }

  Node& push() {
    if (nodes_.size() == depth_) nodes_.emplace_back();
    ++depth_;
    return nodes_[depth_ - 1] = nodes_[depth_ - 2];
  }

  static void waste(Node& node, Length end, Length y) {
    if (end == node.skyline[node.gap].x) return;
    node.covered += product(end - node.skyline[node.gap].x, y - node.floor());
    node.raise(end, y);
  }

  void place(const Shape& shape) {
    Node& node = push();
    const Length y = node.floor();
    layout_.push_back({node.x, y, shape.type, shape.rotated});
    --left_[shape.type].count;
    ++node.pieces;
    waste(node, node.x, node.left());
    node.raise(node.x + shape.width, y + shape.height);
    enter(node);
  }

  void give_up_gap() {
    if (nodes_[depth_ - 1].skyline.size() == 2) return;
    Node& node = push();
    waste(node, node.gap_end(), std::min(node.left(), node.skyline[node.gap + 1].y));
    enter(node);
  }

  void enter(Node& node) {
    node.settle();
    const Fate fate = layout_.size() == pieces_ ? Fate::kComplete : fate_of(node);
    if (incumbent_->trace().watched()) tell(node, fate);
    if (fate == Fate::kComplete) incumbent_->offer(layout_);
    if (fate != Fate::kOpen) return back();
    node.by_height = mostly_wide();
  }

  void tell(const Node& node, Fate fate) const {
    Layout steps;
    for (const FloorStep& step : node.skyline) steps.push_back({step.x, step.y});
    incumbent_->trace()(trace::Branched{depth_ - 1, layout_, steps, fate});
  }

  void back() {
    if (--depth_ == 0 || nodes_[depth_ - 1].pieces == layout_.size()) return;
    ++left_[layout_.back().type].count;
    layout_.pop_back();
  }

  [[nodiscard]] bool affordable(Area covered) const {
    return !rules_.area || covered <= product(width_, incumbent_->height() - 1);
  }

  [[nodiscard]] Fate fate_of(const Node& node) const {
    const Length height = incumbent_->height();
    if (!affordable(node.covered)) return Fate::kWaste;
    Length stack = 0;
    for (std::size_t step = 0; step + 1 < node.skyline.size(); ++step) {
      if (node.skyline[step].y >= height) return Fate::kTooHigh;
      if (2 * node.skyline[step].x <= width_) stack = node.skyline[step].y;
    }
    for (const ItemType& type : left_) {
      if (type.count == 0) continue;
      if (rules_.tallest && node.floor() + type.least_height() >= height) return Fate::kTooHigh;
      if (2 * type.least_width() > width_) stack += type.least_height() * type.count;
    }
    return rules_.wide && stack >= height ? Fate::kWideStack : Fate::kOpen;
  }

  [[nodiscard]] bool mostly_wide() const {
    Length narrowest = width_;
    for (const ItemType& type : left_) {
      if (type.count > 0) narrowest = std::min(narrowest, type.width);
    }
    std::size_t wide = 0;
    for (const ItemType& type : left_) {
      if (4 * type.width > 2 * width_ - narrowest) wide += static_cast<std::size_t>(type.count);
    }
    return 5 * wide >= 2 * (pieces_ - layout_.size());
  }

  Incumbent* incumbent_;
  BranchBoundRules rules_;
  Length width_;
  std::vector<ItemType> left_;
  std::size_t pieces_ = static_cast<std::size_t>(piece_count(left_));
  std::vector<Shape> by_width_;
  std::vector<Shape> by_height_;
  std::optional<SubsetSums> patterns_;
  std::vector<Node> nodes_;
  std::size_t depth_ = 1;
  Layout layout_;
};

}  // namespace

std::unique_ptr<Engine> make_branch_bound(Incumbent& incumbent, BranchBoundRules rules) {
  return std::make_unique<BranchBound>(incumbent, rules);
}

}  // namespace packproof
