#include "core/strip/exact/remainder_bound.hpp"

#include <algorithm>
#include <limits>

namespace packproof {

RemainderBound::RemainderBound(const BandStack& stack, const Pricing& pricing)
    : stack_(&stack), slices_(market(pricing.slices, false)), lanes_(market(pricing.lanes, true)) {}

RemainderBound::Market RemainderBound::market(const std::vector<Price>& prices, bool lanes) const {
  Market market;
  if (prices.empty()) return market;
  const std::vector<std::int32_t>& counts = stack_->left();
  std::int64_t all = 0;
  for (const Pose& pose : stack_->poses())
    all += std::int64_t{prices[pose.type].of(pose.rotated)} * counts[pose.kind];
  const std::int64_t divisor = all / std::numeric_limits<std::int32_t>::max() + 1;
  market.worth.assign(counts.size(), -1);
  for (const Pose& pose : stack_->poses()) {
    market.prices.push_back(
        static_cast<std::int32_t>(prices[pose.type].of(pose.rotated) / divisor));
    const Area worth = product(market.prices.back(), lanes ? pose.width : pose.height);
    Area& least = market.worth[pose.kind];
    if (pose.height <= stack_->horizon() && (least < 0 || worth < least)) least = worth;
  }
  for (std::size_t kind = 0; kind < counts.size(); ++kind)
    market.left += market.worth[kind] * counts[kind];
  return market;
}

void RemainderBound::count(const Pose& pose, int change) {
  for (Market* market : {&slices_, &lanes_}) {
    if (market->prices.empty()) continue;
    market->left += change > 0 ? market->worth[pose.kind] : -market->worth[pose.kind];
  }
}

/// The poses that may start in this band come first, from the last to the first.
void RemainderBound::list_poses(Tables& tables) {
  const std::vector<Pose>& poses = stack_->poses();
  listed_.clear();
  tables.rows.resize(poses.size() + 1);
  tables.rows.back() = 0;
  tables.lowest.assign(1, stack_->horizon());
  for (std::size_t index = poses.size(); index-- > 0;) {
    if (stack_->may_start(index)) {
      listed_.push_back(static_cast<std::uint32_t>(index));
      tables.lowest.push_back(std::min(tables.lowest.back(), poses[index].height));
    }
    tables.rows[index] = static_cast<std::uint32_t>(listed_.size());
  }
  const Length room = stack_->horizon() - stack_->state().time;
  for (std::uint32_t index = 0; index < poses.size(); ++index) {
    const bool waits = tables.rows[index] == tables.rows[index + 1];
    if (waits && stack_->left()[poses[index].kind] > 0 && poses[index].height <= room)
      listed_.push_back(index);
  }
}

template <typename Table>
Work RemainderBound::fill(Table& table, const Market& market, bool lanes) const {
  table.reset(lanes ? stack_->horizon() - stack_->state().time : stack_->width(), listed_.size());
  for (const std::uint32_t index : listed_) {
    const Pose& pose = stack_->poses()[index];
    table.add(lanes ? pose.height : pose.width, stack_->left()[pose.kind],
              market.prices.empty() ? 0 : market.prices[index]);
  }
  return table.ticks();
}

template <typename Table>
Area RemainderBound::slice_room(const Table& table, std::size_t row, Length end) const {
  const BandStack::State& now = stack_->state();
  Area room = product(end - now.time, table.best(row, now.free));
  Length free = now.free;
  for (auto piece = now.running.rbegin(); piece != now.running.rend(); ++piece) {
    room += product(piece->end - end, table.best(table.rows(), free));
    end = piece->end;
    free += piece->width;
  }
  return room + product(stack_->horizon() - end, table.best(table.rows(), free));
}

template <typename Table>
Area RemainderBound::lane_room(const Table& table, Length filled, Length end) const {
  const BandStack::State& now = stack_->state();
  const auto from = [&](Length time) { return table.best(table.rows(), stack_->horizon() - time); };
  Area room = product(filled, from(now.time)) + product(now.free - filled, from(end));
  for (const BandStack::Running& piece : now.running) room += product(piece.width, from(piece.end));
  return room;
}

bool RemainderBound::enter_band(Work& spent) {
  if (tables_.size() == depth_) tables_.emplace_back();
  Tables& tables = tables_[depth_++];
  list_poses(tables);
  const BandStack::State& now = stack_->state();
  const std::size_t row = tables.rows[0];
  const Length end = earliest_end(0);
  // The cheap tables come first, as most bands fail on them.
  spent += 4 + stack_->poses().size() / 3 + fill(tables.slice_sums, slices_, false);
  bool hope = slice_room(tables.slice_sums, row, end) >= now.area_left;
  const Length filled = tables.slice_sums.best(row, now.free);
  if (hope) {
    spent += fill(tables.lane_sums, lanes_, true);
    hope = lane_room(tables.lane_sums, filled, end) >= now.area_left;
  }
  if (hope && !slices_.prices.empty()) {
    spent += fill(tables.slice_prices, slices_, false);
    hope = slice_room(tables.slice_prices, row, end) >= slices_.left;
  }
  if (hope && !lanes_.prices.empty()) {
    spent += fill(tables.lane_prices, lanes_, true);
    hope = lane_room(tables.lane_prices, filled, end) >= lanes_.left;
  }
  if (!hope) leave_band();
  return hope;
}

Length RemainderBound::earliest_end(std::size_t first_pose) const {
  const Tables& tables = tables_[depth_ - 1];
  const BandStack::State& now = stack_->state();
  return std::min(now.running.empty() ? stack_->horizon() : now.running.back().end,
                  now.time + tables.lowest[tables.rows[first_pose]]);
}

bool RemainderBound::hopeful(std::size_t first_pose) const {
  const Tables& tables = tables_[depth_ - 1];
  const BandStack::State& now = stack_->state();
  const std::size_t row = tables.rows[first_pose];
  const Length end = earliest_end(first_pose);
  if (!slices_.prices.empty() && slice_room(tables.slice_prices, row, end) < slices_.left)
    return false;
  if (slice_room(tables.slice_sums, row, end) < now.area_left) return false;
  const Length filled = tables.slice_sums.best(row, now.free);
  return lane_room(tables.lane_sums, filled, end) >= now.area_left &&
         (lanes_.prices.empty() || lane_room(tables.lane_prices, filled, end) >= lanes_.left);
}

}  // namespace packproof
