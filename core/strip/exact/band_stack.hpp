#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "core/model/instance.hpp"

namespace packproof {

/// The rules П1 to П6 of Mesyagutov 2010. None is needed for a right answer.
///
/// They hold together: of the solutions that obey `mirror`, take the one that starts pieces
/// earliest, comparing by time and then by pose. Each other rule names a change that would make it
/// earlier still.
struct ContiguousRules {
  bool order = true;   ///< П1: within a band, pieces start in the order of their poses.
  bool mirror = true;  ///< П2: the first piece of one kind starts in the lower half.
  bool twins = true;   ///< П3: equal pieces are not told apart.
  bool holes = true;   ///< П4: no piece is left that would fit wholly into finished bands.
  bool slide = true;   ///< П5: no piece starts where the band before had room for it.
  bool waste = true;   ///< П6: finished bands waste no more than the pieces leave over.

  /// `holes` and `slide` move a piece that in a real layout may be stuck. The others hold there.
  [[nodiscard]] ContiguousRules for_layouts() const {
    return {order, mirror, twins, false, false, waste};
  }
};

/// A kind of piece, one way round.
struct Pose {
  Length width = 0;
  Length height = 0;
  std::uint32_t kind = 0;
  std::uint32_t type = 0;
  bool rotated = false;
};

/// What the poses are sorted by, largest first.
enum class PoseOrder : std::uint8_t { kWidth, kArea, kHeight };

/// A partial solution of the contiguous relaxation, built from the bottom up and taken back in
/// turn. A band, which the paper calls a block, is a run of slices with the same pieces in it.
class BandStack {
 public:
  struct Running {
    Length end = 0;
    Length width = 0;
  };

  struct State {
    Length time = 0;  ///< Where the open band begins.
    Length free = 0;
    Length free_before = 0;      ///< In the band before; 0 at the bottom.
    std::size_t first_pose = 0;  ///< The first that may still start in the open band.
    Area area_left = 0;
    Area waste = 0;
    std::vector<Running> running;  ///< The latest end first.
  };

  /// Every type that has pieces must fit the width some way round.
  BandStack(Length width, Length horizon, const std::vector<ItemType>& types, ContiguousRules rules,
            PoseOrder order);

  [[nodiscard]] Length width() const { return width_; }
  [[nodiscard]] Length horizon() const { return horizon_; }
  [[nodiscard]] const std::vector<Pose>& poses() const { return poses_; }
  [[nodiscard]] const std::vector<std::int32_t>& left() const { return left_; }
  [[nodiscard]] const State& state() const { return states_[moves_.size()]; }
  [[nodiscard]] std::size_t depth() const { return moves_.size(); }
  [[nodiscard]] bool complete() const { return state().area_left == 0; }

  /// The pieces in the order that they were started, without an x.
  [[nodiscard]] const Layout& pieces() const { return pieces_; }

  /// Requires an empty stack.
  void set_horizon(Length horizon) { horizon_ = horizon; }

  [[nodiscard]] bool may_start(std::size_t index) const {
    const Pose& pose = poses_[index];
    const State& now = state();
    return left_[pose.kind] > 0 && pose.width <= now.free && index >= now.first_pose &&
           (!rules_.slide || pose.width > now.free_before) &&
           now.time <= last_start(pose.kind, pose.height);
  }
  void start(std::size_t index);

  /// Ends the open band where its first piece does, unless that is hopeless or a rule forbids it.
  bool advance();

  /// Takes back the last start or advance.
  void undo();

 private:
  static constexpr std::size_t kAdvance = std::numeric_limits<std::size_t>::max();

  struct Band {
    Length start = 0;
    Length free = 0;
  };

  void add_kinds(const ItemType& type, std::uint32_t index);
  [[nodiscard]] Length last_start(std::uint32_t kind, Length height) const {
    const bool halved = kind == mirrored_ && left_[kind] == mirrored_count_;
    return std::min(horizon_ - height, halved ? (horizon_ - lowest_[kind]) / 2 : horizon_);
  }
  [[nodiscard]] bool fits_a_hole(const Pose& pose, Length top) const;
  [[nodiscard]] bool may_wait_until(Length time) const;
  State& push(std::size_t move);

  Length width_;
  Length horizon_;
  ContiguousRules rules_;
  std::vector<Pose> poses_;
  std::vector<std::int32_t> left_;
  std::vector<Length> lowest_;  ///< The least height of each kind.
  std::uint32_t mirrored_ = std::numeric_limits<std::uint32_t>::max();
  std::int32_t mirrored_count_ = 0;
  std::vector<State> states_;
  std::vector<std::size_t> moves_;
  std::vector<Band> bands_;
  Layout pieces_;
};

}  // namespace packproof
