#include "core/strip/exact/column_search.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <tuple>
#include <utility>

namespace packproof {
namespace {

constexpr Length kNever = std::numeric_limits<Length>::max();

/// The sets of pieces that fit the waste are few, unless many pieces are small.
constexpr int kMostLookups = 64;
/// Each walks a chain of states that are seldom in the cache.
constexpr Work kTicksPerLookup = 6;

}  // namespace

std::vector<Cell> split_cells(const std::vector<Cell>& cells,
                              const std::vector<Interval>& intervals) {
  std::vector<Cell> split;
  for (Cell pieces : cells) {
    std::erase_if(pieces, [&](std::uint32_t piece) { return intervals[piece].end == 0; });
    std::sort(pieces.begin(), pieces.end(), [&](std::uint32_t a, std::uint32_t b) {
      return std::tie(intervals[a].start, a) < std::tie(intervals[b].start, b);
    });
    Cell open;
    for (const std::uint32_t piece : pieces) {
      const auto over = [&](std::uint32_t other) {
        return intervals[other].end <= intervals[piece].start;
      };
      if (std::any_of(open.begin(), open.end(), over)) split.push_back(open);
      std::erase_if(open, over);
      open.push_back(piece);
    }
    if (!open.empty()) split.push_back(std::move(open));
  }
  return split;
}

ColumnSearch::ColumnSearch(AxisProblem problem, MatrixRules rules)
    : problem_(std::move(problem)),
      rules_(rules),
      cells_of_(problem_.twin_of.size()),
      shortest_(cells_of_.size(), kNever),
      shortest_of_all_(kNever),
      volumes_(cells_of_.size()),
      intervals_(cells_of_.size()),
      loads_(cells_of_.size()),
      free_(problem_.cells.size(), problem_.capacity),
      reserve_(problem_.cells.size(), Area{problem_.capacity} * problem_.extent),
      waste_(problem_.cells.size()) {
  rules_.slide = rules_.slide && problem_.last;
  if (rules_.dominance) weights_ = key_weights(std::vector<std::int32_t>(cells_of_.size(), 1));
  for (const Stance& stance : problem_.stances) {
    volumes_[stance.piece] = product(stance.length, stance.load);
    shortest_[stance.piece] = std::min(shortest_[stance.piece], stance.length);
    shortest_of_all_ = std::min(shortest_of_all_, stance.length);
  }
  for (std::uint32_t cell = 0; cell < problem_.cells.size(); ++cell) {
    for (const std::uint32_t piece : problem_.cells[cell]) {
      unstarted_ += cells_of_[piece].empty() ? 1 : 0;
      cells_of_[piece].push_back(cell);
      reserve_[cell] -= volumes_[piece];
    }
  }
  std::erase_if(problem_.stances, [&](const Stance& one) { return cells_of_[one.piece].empty(); });
  std::stable_sort(problem_.stances.begin(), problem_.stances.end(),
                   [&](const Stance& a, const Stance& b) {
                     return cells_of_[a.piece].front() < cells_of_[b.piece].front();
                   });
  if (!overspent()) frames_.push_back({.column_end = kNever});
}

bool ColumnSearch::overspent() const {
  return rules_.reserve &&
         !std::equal(waste_.begin(), waste_.end(), reserve_.begin(), std::less_equal());
}

/// What was a dead end stays one, and a state that is given up here has become one.
bool ColumnSearch::shorten(Length extent) {
  for (Area& reserve : reserve_) reserve -= product(problem_.capacity, problem_.extent - extent);
  problem_.extent = extent;
  const auto too_long = [&](const Interval& interval) { return interval.end > extent; };
  const std::size_t depth = frames_.size();
  while (!frames_.empty() &&
         (overspent() || std::any_of(intervals_.begin(), intervals_.end(), too_long)))
    back();
  return frames_.size() == depth;
}

Verdict ColumnSearch::run(Work budget, Work& spent) {
  if (unstarted_ == 0 && !frames_.empty()) back();
  while (!frames_.empty()) {
    if (spent >= budget) return Verdict::kUnknown;
    spent += 2 + (problem_.stances.size() + free_.size()) / 6;
    lookups_ = 0;
    try_next();
    spent += kTicksPerLookup * static_cast<Work>(lookups_);
    if (unstarted_ == 0) {
      frames_.back().fruitful = true;
      return Verdict::kFound;
    }
  }
  return Verdict::kExhausted;
}

void ColumnSearch::try_next() {
  Frame& frame = frames_.back();
  const std::size_t count = problem_.stances.size();
  while (frame.next < count) {
    const Stance& stance = problem_.stances[frame.next++];
    if (!may_start(stance, frame)) continue;
    if (!may_skip_to(cells_of_[stance.piece].front(), frame)) {
      tell(trace::Fate::kWaste);
      return back();
    }
    return start(frame.next - 1);
  }
  if (frame.next++ > count || frame.column_end == kNever) return back();
  advance();
}

bool ColumnSearch::may_start(const Stance& stance, const Frame& frame) const {
  if (started(stance.piece) || frame.time + stance.length > problem_.extent) return false;
  const auto twin = problem_.twin_of[stance.piece];
  if (rules_.twins && twin && !started(*twin)) return false;
  bool blocked = !rules_.slide || frame.time == 0;
  for (const std::uint32_t cell : cells_of_[stance.piece]) {
    if (free_[cell] < stance.load) return false;
    blocked = blocked || free_before_[free_before_.size() - free_.size() + cell] < stance.load;
  }
  return blocked;
}

/// Stances come by their first cell, so the cells before it get nothing more in this column.
bool ColumnSearch::may_skip_to(std::size_t cell, Frame& frame) const {
  if (!rules_.reserve) return true;
  const Length thinnest = std::min(frame.column_end - frame.time, shortest_of_all_);
  for (; frame.checked < cell; ++frame.checked) {
    if (product(free_[frame.checked], thinnest) > spare(frame.checked)) return false;
  }
  return true;
}

void ColumnSearch::occupy(std::uint32_t piece, Length load) {
  for (const std::uint32_t cell : cells_of_[piece]) free_[cell] -= load;
}

void ColumnSearch::start(std::size_t stance) {
  const auto [piece, length, load] = problem_.stances[stance];
  Frame frame = frames_.back();
  intervals_[piece] = {frame.time, frame.time + length};
  loads_[piece] = load;
  occupy(piece, load);
  --unstarted_;
  if (!weights_.empty()) key_ += weights_[piece];
  frame.move = stance;
  frame.column_end = std::min(frame.column_end, frame.time + length);
  frame.fruitful = false;
  frames_.push_back(frame);
  tell(unstarted_ == 0 ? trace::Fate::kComplete : trace::Fate::kOpen);
}

void ColumnSearch::advance() {
  const Length from = frames_.back().time;
  const Length time = frames_.back().column_end;
  for (std::size_t cell = 0; cell < free_.size() && rules_.reserve; ++cell) {
    if (product(free_[cell], time - from) > spare(cell)) return tell(trace::Fate::kWaste);
  }
  Length column_end = kNever;
  for (std::uint32_t piece = 0; piece < intervals_.size(); ++piece) {
    if (intervals_[piece].end > time) column_end = std::min(column_end, intervals_[piece].end);
    if (!started(piece) && !cells_of_[piece].empty() && shortest_[piece] > problem_.extent - time)
      return tell(trace::Fate::kTooHigh);
  }
  if (dominated(from, time)) return tell(trace::Fate::kDominated);
  for (std::size_t cell = 0; cell < free_.size(); ++cell)
    waste_[cell] += product(free_[cell], time - from);
  free_before_.insert(free_before_.end(), free_.begin(), free_.end());
  for (std::uint32_t piece = 0; piece < intervals_.size(); ++piece) {
    if (intervals_[piece].end == time) occupy(piece, -loads_[piece]);
  }
  frames_.push_back({.time = time, .time_before = from, .column_end = column_end});
}

void ColumnSearch::back() {
  const Frame frame = frames_.back();
  frames_.pop_back();
  if (frames_.empty()) return;
  frames_.back().fruitful = frames_.back().fruitful || frame.fruitful;
  if (frame.move != kAdvance) {
    const std::uint32_t piece = problem_.stances[frame.move].piece;
    occupy(piece, -loads_[piece]);
    intervals_[piece] = {};
    ++unstarted_;
    if (!weights_.empty()) key_ -= weights_[piece];
    return;
  }
  if (!frame.fruitful) remember(frame.time);
  const std::size_t saved = free_before_.size() - free_.size();
  for (std::size_t cell = 0; cell < free_.size(); ++cell) {
    free_[cell] = free_before_[saved + cell];
    waste_[cell] -= product(free_[cell], frame.time - frame.time_before);
  }
  free_before_.resize(saved);
}

// A state is its time, then the number, the end and the load of each piece that is still running.

void ColumnSearch::remember(Length time) {
  if (weights_.empty()) return;
  scratch_.assign(1, time);
  for (std::uint32_t piece = 0; piece < intervals_.size(); ++piece) {
    if (intervals_[piece].end > time)
      scratch_.insert(scratch_.end(), {piece, intervals_[piece].end, loads_[piece]});
  }
  dead_ends_.add(key_, scratch_);
}

bool ColumnSearch::dominated(Length from, Length time) {
  if (weights_.empty()) return false;
  if (behind_dead_end(key_, time)) return true;
  holes_ = waste_;
  for (std::size_t cell = 0; cell < free_.size(); ++cell)
    holes_[cell] += product(free_[cell], time - from);
  return behind_fuller_one(key_, time, 0);
}

bool ColumnSearch::fits_holes(std::uint32_t piece, Length time) const {
  return !started(piece) && shortest_[piece] <= time &&
         std::all_of(cells_of_[piece].begin(), cells_of_[piece].end(),
                     [&](std::uint32_t cell) { return volumes_[piece] <= holes_[cell]; });
}

/// The paper's condition (9): a dead end may have finished pieces that have not even started here.
/// It had room for them only where this state has waste, so only such sets are looked up.
bool ColumnSearch::behind_fuller_one(Area key, Length time, std::uint32_t first_extra) {
  const auto pieces = static_cast<std::uint32_t>(intervals_.size());
  for (std::uint32_t piece = first_extra; piece < pieces; ++piece) {
    if (fits_holes(piece, time) && behind_dead_end(key + weights_[piece], time)) return true;
  }
  for (std::uint32_t piece = first_extra; piece < pieces && lookups_ < kMostLookups; ++piece) {
    if (!fits_holes(piece, time)) continue;
    for (const std::uint32_t cell : cells_of_[piece]) holes_[cell] -= volumes_[piece];
    if (behind_fuller_one(key + weights_[piece], time, piece + 1)) return true;
    for (const std::uint32_t cell : cells_of_[piece]) holes_[cell] += volumes_[piece];
  }
  return false;
}

/// A piece that has not started has the end 0, so in the dead end it must be over by now.
bool ColumnSearch::behind_dead_end(Area key, Length time) {
  ++lookups_;
  return dead_ends_.any(key, [&](std::span<const Length> state) {
    if (state[0] > time) return false;
    for (std::size_t at = 1; at < state.size(); at += 3) {
      const auto piece = static_cast<std::size_t>(state[at]);
      const Length end = state[at + 1];
      if (end > time && (end > intervals_[piece].end || state[at + 2] > loads_[piece]))
        return false;
    }
    return true;
  });
}

}  // namespace packproof
