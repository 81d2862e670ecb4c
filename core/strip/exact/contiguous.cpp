#include "core/strip/exact/contiguous.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "core/strip/exact/node_lp.hpp"
#include "core/strip/exact/open_nodes.hpp"
#include "core/strip/exact/other_axis.hpp"
#include "core/strip/reduce/complements.hpp"

namespace packproof {
namespace {

using Columns = std::vector<SliceLp::Column>;

/// Heights here leave out the pieces that the preprocessing fixed.
class Contiguous final : public Engine {
 public:
  Contiguous(Incumbent& incumbent, ContiguousOptions options)
      : incumbent_(&incumbent),
        options_(options),
        peeling_(options.preprocessing ? peel_complements(incumbent.instance())
                                       : Peeling{{}, 0, incumbent.instance().types}),
        stack_(incumbent.instance().width, 0, peeling_.rest, options.rules, PoseOrder::kWidth) {
    ListNode root;
    for (const ItemType& type : peeling_.rest) {
      if (type.count > 0) root.bound = std::max(root.bound, type.least_height());
    }
    open_.add(std::move(root));
  }

  Work step(Work budget) override {
    if (findings().slicing.empty() || incumbent_->height() < findings().slicing.height)
      incumbent_->learn({{}, {incumbent_->height(), incumbent_->layout()}});
    Work spent = 0;
    while (spent < budget && !finished()) {
      spent += lp_ ? go_on_with_lp() : open_next();
      Length bound = std::min(best(), open_.least_bound().value_or(best()));
      if (lp_) bound = std::min(bound, node_.bound);
      incumbent_->prove({Argument::kContiguous, peeling_.height + bound});
    }
    return spent;
  }

  [[nodiscard]] bool finished() const override {
    return !findings().slicing.empty() &&
           findings().proven_by(Argument::kContiguous) >= findings().slicing.height;
  }
  [[nodiscard]] bool has_own_question() const override { return !finished(); }

 private:
  [[nodiscard]] const Findings& findings() const { return incumbent_->findings(); }
  [[nodiscard]] Length best() const { return findings().slicing.height - peeling_.height; }

  /// Next-fit: the pose starts in the first band from the open one on that has room for it.
  bool place(std::size_t pose) {
    while (stack_.poses()[pose].width > stack_.state().free) {
      if (!stack_.advance()) return false;
    }
    if (!stack_.may_start(pose)) return false;
    stack_.start(pose);
    return true;
  }

  void unwind(std::size_t depth) {
    while (stack_.depth() > depth) stack_.undo();
  }

  [[nodiscard]] Length material_bound() const {
    const BandStack::State& now = stack_.state();
    const Area area = total_area(peeling_.rest) + now.waste;
    const auto rows = static_cast<Length>(ceil_div<Area>(area, stack_.width()));
    return std::max(top_of(stack_), options_.material ? rows : 0);
  }

  Work open_next() {
    node_ = open_.take();
    const Work spent = 100 + 10 * node_.poses.size();
    if (node_.bound >= best()) return spent;
    unwind(0);
    stack_.set_horizon(best() - 1);
    for (const std::uint16_t pose : node_.poses) {
      if (!place(pose)) return spent;
    }
    if (stack_.complete()) return spent + keep_solution();
    node_.bound = std::max(node_.bound, material_bound());
    columns_.clear();
    in_lanes_ = false;
    if (!options_.slice_lp) return spent + after_slice_lp();
    lp_.emplace(slices_above(stack_, peeling_.rest));
    lp_->aim(node_.bound - top_of(stack_), best() - top_of(stack_));
    if (node_.hints) {
      for (const SliceLp::Column& column : *node_.hints) lp_->suggest(column.pattern);
    }
    return spent;
  }

  Work go_on_with_lp() {
    const Work spent = lp_->finished() ? 1 : lp_->step();
    if (!in_lanes_) node_.bound = std::max(node_.bound, top_of(stack_) + lp_->bound());
    if (!lp_->finished()) return spent;
    const bool refuted = in_lanes_ && lp_->bound() > 0;
    (in_lanes_ ? lane_columns_ : columns_) = lp_->used_columns();
    lp_.reset();
    if (refuted || node_.bound >= best()) {
      tell(refuted ? trace::Fate::kLaneLp : trace::Fate::kSliceLp);
      return spent;
    }
    return spent + (in_lanes_ ? branch() : after_slice_lp());
  }

  Work after_slice_lp() {
    if (!options_.lane_lp) return branch();
    in_lanes_ = true;
    lp_.emplace(lanes_above(stack_, peeling_.rest));
    lp_->aim(0, 1);
    for (const SliceLp::Column& column : lane_columns_) lp_->suggest(column.pattern);
    return 100;
  }

  /// Whether the LP cuts this pose from one of the lowest bands that it uses.
  [[nodiscard]] bool has_priority(const Pose& pose) const {
    std::size_t lowest = SIZE_MAX;
    for (const SliceLp::Column& column : columns_) lowest = std::min(lowest, column.supply);
    return std::any_of(columns_.begin(), columns_.end(), [&](const SliceLp::Column& column) {
      return column.supply - lowest < options_.reach &&
             std::any_of(column.pattern.begin(), column.pattern.end(), [&](const Portion& portion) {
               return portion.ware == pose.type && portion.turned == pose.rotated;
             });
    });
  }

  Work branch() {
    tell(trace::Fate::kOpen);
    const auto hints = std::make_shared<const Columns>(columns_);
    const std::size_t depth = stack_.depth();
    const std::size_t count = stack_.poses().size();
    for (std::size_t pose = 0; pose < count; ++pose) {
      if (stack_.left()[stack_.poses()[pose].kind] > 0 && place(pose)) {
        ListNode child{node_.poses, std::max(node_.bound, material_bound()),
                       has_priority(stack_.poses()[pose])};
        child.poses.push_back(static_cast<std::uint16_t>(pose));
        if (child.priority || open_.size() < kMostHinted) child.hints = hints;
        if (child.bound < best()) open_.add(std::move(child));
      }
      unwind(depth);
    }
    return count * (50 + count / 2);
  }

  [[nodiscard]] Layout pieces_so_far() const {
    Layout pieces = peeling_.fixed;
    for (const Piece& piece : stack_.pieces())
      pieces.push_back({0, peeling_.height + piece.y, piece.type, piece.rotated});
    return pieces;
  }

  void tell(trace::Fate fate) const {
    if (incumbent_->trace().watched())
      incumbent_->trace()(trace::Sliced{pieces_so_far(), peeling_.height + node_.bound, fate});
  }

  Work keep_solution() {
    tell(trace::Fate::kComplete);
    Layout pieces = pieces_so_far();
    const StripInstance& instance = incumbent_->instance();
    incumbent_->learn({{}, {height_of(instance, pieces), pieces}});
    constexpr Work kPatience = 200'000;
    Work spent = 30 * pieces.size();
    ColumnSearch search = search_other_axis(instance.types, pieces, instance.width);
    if (search.run(kPatience, spent) == Verdict::kFound)
      incumbent_->offer(with_other_axis(std::move(pieces), search));
    return spent;
  }

  /// Hints are most of a node's memory, so a long list of nodes goes without.
  static constexpr std::size_t kMostHinted = 2'000;

  Incumbent* incumbent_;
  ContiguousOptions options_;
  Peeling peeling_;
  BandStack stack_;
  OpenNodes open_;
  ListNode node_;
  std::optional<SliceLp> lp_;
  bool in_lanes_ = false;
  Columns columns_;
  Columns lane_columns_;
};

}  // namespace

std::unique_ptr<Engine> make_contiguous(Incumbent& incumbent, ContiguousOptions options) {
  return std::make_unique<Contiguous>(incumbent, options);
}

}  // namespace packproof
