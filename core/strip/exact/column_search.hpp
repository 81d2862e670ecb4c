#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "core/engine/dead_ends.hpp"
#include "core/engine/engine.hpp"
#include "core/engine/trace.hpp"
#include "core/engine/verdict.hpp"

namespace packproof {

/// Pieces that overlap on every axis laid out so far.
using Cell = std::vector<std::uint32_t>;

struct Interval {
  Length start = 0;
  Length end = 0;

  friend bool operator==(const Interval&, const Interval&) = default;
};

/// The cells once one more axis is laid out: of each cell, the largest sets that share a column.
/// A piece with an empty interval drops out.
[[nodiscard]] std::vector<Cell> split_cells(const std::vector<Cell>& cells,
                                            const std::vector<Interval>& intervals);

/// One way for a piece to lie along the axis.
struct Stance {
  std::uint32_t piece = 0;
  Length length = 0;
  Length load = 1;  ///< Its cross-section over the axes that are still to come.
};

/// The pruning rules of Kartak's search. None is needed for a right answer.
struct MatrixRules {
  bool reserve = true;    ///< A cell wastes no more than its pieces leave over.
  bool dominance = true;  ///< A state no further on than a dead end is one too.
  bool twins = true;      ///< Pieces that nothing tells apart start in their order.
  bool slide = true;      ///< On the last axis, a piece starts only where it was blocked before.
};

/// Lays pieces out along one axis so that in every column the pieces of each cell have room.
struct AxisProblem {
  Length extent = 0;
  Length capacity = 1;  ///< Of a cell. On the last axis it is 1, which makes forbidden pairs.
  bool last = true;
  std::vector<Cell> cells;
  std::vector<Stance> stances;  ///< Tried in this order, among those of the same first cell.
  /// For each piece, an earlier one that it cannot be told from.
  std::vector<std::optional<std::uint32_t>> twin_of;
};

/// Enumerates the packing matrices of one axis, column by column (Kartak).
///
/// A column ends where one of its pieces does, and pieces start only where a column does. That
/// loses nothing, as any packing can be pushed towards the origin until it is so.
///
/// The paper's dominance is sound only where any matrix is as good as another, which is on the
/// last axis. So a state counts as a dead end only if no matrix at all was found below it.
class ColumnSearch {
 public:
  ColumnSearch(AxisProblem problem, MatrixRules rules);

  /// Runs until `spent` reaches `budget`.
  Verdict run(Work budget, Work& spent);

  /// Goes on for a smaller extent, from the last state on its path that is still possible.
  /// Says whether that is the state that it was in.
  bool shorten(Length extent);

  /// If set, it is told of each piece that starts, and of each column that is refused.
  std::function<void(trace::Fate)> listener;

  /// After kFound: where each piece lies.
  [[nodiscard]] const std::vector<Interval>& intervals() const { return intervals_; }
  [[nodiscard]] const std::vector<Cell>& cells() const { return problem_.cells; }

 private:
  static constexpr std::size_t kAdvance = SIZE_MAX;

  struct Frame {
    std::size_t move = kAdvance;  ///< The stance that led here.
    std::size_t next = 0;         ///< The next stance to try; one past the last means advancing.
    Length time = 0;
    Length time_before = -1;  ///< Where the column before began.
    Length column_end = 0;    ///< As far as the pieces started so far decide.
    std::size_t checked = 0;  ///< The cells before this have had their reserve checked.
    bool fruitful = false;
  };

  [[nodiscard]] bool started(std::uint32_t piece) const { return intervals_[piece].end > 0; }
  [[nodiscard]] Area spare(std::size_t cell) const { return reserve_[cell] - waste_[cell]; }
  [[nodiscard]] bool may_start(const Stance& stance, const Frame& frame) const;
  [[nodiscard]] bool may_skip_to(std::size_t cell, Frame& frame) const;
  [[nodiscard]] bool overspent() const;
  [[nodiscard]] bool dominated(Length from, Length time);
  [[nodiscard]] bool behind_dead_end(Area key, Length time);
  [[nodiscard]] bool behind_fuller_one(Area key, Length time, std::uint32_t first_extra);
  [[nodiscard]] bool fits_holes(std::uint32_t piece, Length time) const;
  void tell(trace::Fate fate) const {
    if (listener) listener(fate);
  }
  void try_next();
  void start(std::size_t stance);
  void advance();
  void back();
  void occupy(std::uint32_t piece, Length load);
  void remember(Length time);

  AxisProblem problem_;
  MatrixRules rules_;
  std::vector<std::vector<std::uint32_t>> cells_of_;
  std::vector<Length> shortest_;
  Length shortest_of_all_ = 0;
  std::vector<Area> volumes_;
  std::vector<Area> weights_;
  std::size_t unstarted_ = 0;
  Area key_ = 0;
  std::vector<Interval> intervals_;
  std::vector<Length> loads_;
  std::vector<Length> free_;
  std::vector<Length> free_before_;  ///< `free_` in each finished column, one after another.
  std::vector<Area> reserve_;        ///< What each cell may waste in all.
  std::vector<Area> waste_;          ///< In the finished columns.
  std::vector<Area> holes_;          ///< In a test of dominance, the waste that is still empty.
  int lookups_ = 0;                  ///< Of dead ends, for the latest move.
  std::vector<Frame> frames_;
  std::vector<Length> scratch_;
  DeadEnds dead_ends_;
};

}  // namespace packproof
