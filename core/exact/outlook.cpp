#include "core/exact/outlook.hpp"

#include <algorithm>
#include <limits>

namespace packproof {

Outlook::Outlook(const BlockStack& stack, const Pricing& pricing)
    : stack_(&stack), slices_(market(pricing.slices, false)), lanes_(market(pricing.lanes, true)) {}

Outlook::Market Outlook::market(const std::vector<Price>& prices, bool lanes) const {
  Market market;
  if (prices.empty()) return market;
  const std::vector<std::int32_t>& counts = stack_->left();
  std::int64_t all = 0;
  for (const Bar& bar : stack_->bars())
    all += std::int64_t{prices[bar.type].of(bar.rotated)} * counts[bar.kind];
  const std::int64_t divisor = all / std::numeric_limits<std::int32_t>::max() + 1;
  market.worth.assign(counts.size(), -1);
  for (const Bar& bar : stack_->bars()) {
    market.prices.push_back(static_cast<std::int32_t>(prices[bar.type].of(bar.rotated) / divisor));
    const Area worth = product(market.prices.back(), lanes ? bar.width : bar.height);
    Area& least = market.worth[bar.kind];
    if (bar.height <= stack_->horizon() && (least < 0 || worth < least)) least = worth;
  }
  for (std::size_t kind = 0; kind < counts.size(); ++kind)
    market.left += market.worth[kind] * counts[kind];
  return market;
}

void Outlook::count(const Bar& bar, int change) {
  for (Market* market : {&slices_, &lanes_}) {
    if (market->prices.empty()) continue;
    market->left += change > 0 ? market->worth[bar.kind] : -market->worth[bar.kind];
  }
}

/// The bars that may start in this block come first, from the last to the first.
void Outlook::list_bars(Tables& tables) {
  const std::vector<Bar>& bars = stack_->bars();
  listed_.clear();
  tables.rows.resize(bars.size() + 1);
  tables.rows.back() = 0;
  tables.lowest.assign(1, stack_->horizon());
  for (std::size_t index = bars.size(); index-- > 0;) {
    if (stack_->may_start(index)) {
      listed_.push_back(static_cast<std::uint32_t>(index));
      tables.lowest.push_back(std::min(tables.lowest.back(), bars[index].height));
    }
    tables.rows[index] = static_cast<std::uint32_t>(listed_.size());
  }
  const Length room = stack_->horizon() - stack_->state().time;
  for (std::uint32_t index = 0; index < bars.size(); ++index) {
    const bool waits = tables.rows[index] == tables.rows[index + 1];
    if (waits && stack_->left()[bars[index].kind] > 0 && bars[index].height <= room)
      listed_.push_back(index);
  }
}

template <typename Table>
Work Outlook::fill(Table& table, const Market& market, bool lanes) const {
  table.reset(lanes ? stack_->horizon() - stack_->state().time : stack_->width(), listed_.size());
  for (const std::uint32_t index : listed_) {
    const Bar& bar = stack_->bars()[index];
    table.add(lanes ? bar.height : bar.width, stack_->left()[bar.kind],
              market.prices.empty() ? 0 : market.prices[index]);
  }
  return table.ticks();
}

template <typename Table>
Area Outlook::slice_room(const Table& table, std::size_t row, Length end) const {
  const BlockStack::State& now = stack_->state();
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
Area Outlook::lane_room(const Table& table, Length filled, Length end) const {
  const BlockStack::State& now = stack_->state();
  const auto from = [&](Length time) { return table.best(table.rows(), stack_->horizon() - time); };
  Area room = product(filled, from(now.time)) + product(now.free - filled, from(end));
  for (const BlockStack::Running& piece : now.running)
    room += product(piece.width, from(piece.end));
  return room;
}

bool Outlook::enter_block(Work& spent) {
  if (tables_.size() == depth_) tables_.emplace_back();
  Tables& tables = tables_[depth_++];
  list_bars(tables);
  const BlockStack::State& now = stack_->state();
  const std::size_t row = tables.rows[0];
  const Length end = earliest_end(0);
  // The cheap tables come first, as most blocks fail on them.
  spent += 4 + stack_->bars().size() / 3 + fill(tables.slice_sums, slices_, false);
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
  if (!hope) leave_block();
  return hope;
}

Length Outlook::earliest_end(std::size_t first_bar) const {
  const Tables& tables = tables_[depth_ - 1];
  const BlockStack::State& now = stack_->state();
  return std::min(now.running.empty() ? stack_->horizon() : now.running.back().end,
                  now.time + tables.lowest[tables.rows[first_bar]]);
}

bool Outlook::hopeful(std::size_t first_bar) const {
  const Tables& tables = tables_[depth_ - 1];
  const BlockStack::State& now = stack_->state();
  const std::size_t row = tables.rows[first_bar];
  const Length end = earliest_end(first_bar);
  if (!slices_.prices.empty() && slice_room(tables.slice_prices, row, end) < slices_.left)
    return false;
  if (slice_room(tables.slice_sums, row, end) < now.area_left) return false;
  const Length filled = tables.slice_sums.best(row, now.free);
  return lane_room(tables.lane_sums, filled, end) >= now.area_left &&
         (lanes_.prices.empty() || lane_room(tables.lane_prices, filled, end) >= lanes_.left);
}

}  // namespace packproof
