#include "core/strip/heuristics/levels.hpp"

#include <algorithm>
#include <bit>
#include <set>
#include <utility>
#include <vector>

#include "core/strip/heuristics/pieces.hpp"

namespace packproof {
namespace {

/// The room left on each level, searchable in O(log n).
class Rooms {
 public:
  Rooms(LevelFit fit, std::size_t most_levels)
      : fit_(fit), leaves_(std::bit_ceil(most_levels)), largest_(2 * leaves_) {}

  [[nodiscard]] Length of(std::size_t level) const { return largest_[leaves_ + level]; }

  /// The level for a piece of this width, or `levels` if it needs a new one.
  [[nodiscard]] std::size_t find(Length width, std::size_t levels) const {
    if (largest_[1] < width) return levels;
    if (fit_ == LevelFit::kNext) return of(levels - 1) >= width ? levels - 1 : levels;
    if (fit_ == LevelFit::kBest) return by_room_.lower_bound({width, 0})->second;
    std::size_t node = 1;
    while (node < leaves_) node = 2 * node + (largest_[2 * node] >= width ? 0 : 1);
    return node - leaves_;
  }

  void set(std::size_t level, Length room) {
    if (fit_ == LevelFit::kBest) {
      by_room_.erase({of(level), level});
      by_room_.insert({room, level});
    }
    largest_[leaves_ + level] = room;
    for (std::size_t node = (leaves_ + level) / 2; node > 0; node /= 2) {
      largest_[node] = std::max(largest_[2 * node], largest_[2 * node + 1]);
    }
  }

 private:
  LevelFit fit_;
  std::size_t leaves_;
  std::vector<Length> largest_;
  std::set<std::pair<Length, std::size_t>> by_room_;
};

class LevelPacker final : public Engine {
 public:
  LevelPacker(Incumbent& incumbent, LevelFit fit)
      : incumbent_(&incumbent),
        pieces_(pieces_by(Order::kHeight, incumbent.instance())),
        rooms_(fit, pieces_.size()) {}

  Work step(Work budget) override {
    constexpr Work kWorkPerPiece = 10;
    if (layout_.empty()) incumbent_->trace()(trace::Begun{incumbent_->instance().width});
    Work spent = 0;
    for (; spent < budget && !finished(); spent += kWorkPerPiece) place(pieces_[layout_.size()]);
    if (finished()) {
      incumbent_->trace()(trace::Ended{top_});
      incumbent_->offer(layout_);
    }
    return spent;
  }

  [[nodiscard]] bool finished() const override { return layout_.size() == pieces_.size(); }

 private:
  void place(std::uint32_t index) {
    const StripInstance& instance = incumbent_->instance();
    const ItemType& type = instance.types[index];
    // With one stage of cuts, nothing parts the pieces of a level.
    const std::size_t level =
        instance.stages == 1 ? floors_.size() : rooms_.find(type.width, floors_.size());
    const bool opens = level == floors_.size();
    if (opens) {
      incumbent_->trace()(trace::LevelOpened{top_, type.height});
      floors_.push_back(top_);
      top_ += type.height;
    }
    const Length room = opens ? instance.width : rooms_.of(level);
    layout_.push_back({instance.width - room, floors_[level], index});
    incumbent_->trace()(trace::Placed{layout_.back()});
    rooms_.set(level, room - type.width);
  }

  Incumbent* incumbent_;
  std::vector<std::uint32_t> pieces_;
  Rooms rooms_;
  std::vector<Length> floors_;
  Length top_ = 0;
  Layout layout_;
};

}  // namespace

std::unique_ptr<Engine> make_level_packer(Incumbent& incumbent, LevelFit fit) {
  return std::make_unique<LevelPacker>(incumbent, fit);
}

}  // namespace packproof
