#include "core/sheets/search/working_copy.hpp"

#include <algorithm>
#include <utility>

#include "core/sheets/search/shelves.hpp"

namespace packproof {

bool WorkingCopy::exchange(Work& clock, bool now) {
  constexpr Work kWorkPerPiece = 10;
  constexpr Work kWorkPerDistinctPiece = 150;
  if (!changed_ && incumbent_->rank() == source_) return false;
  Work cost = kWorkPerPiece * incumbent_->layout().size();
  for (const SheetPattern& pattern : patterns_)
    cost += kWorkPerDistinctPiece * pattern.pieces.size();
  if (!now && !patterns_.empty() && clock < last_exchange_ + 2 * cost) return false;
  // A sheet that was saved goes to the pieces that are left out.
  if (changed_ && source_.left_out > 0) patterns_ = top_up(instance(), std::move(patterns_));
  if (std::exchange(changed_, false)) incumbent_->offer(layout_of(patterns_));
  patterns_ = patterns_of(incumbent_->layout());
  source_ = incumbent_->rank();
  last_exchange_ = clock += cost;
  return true;
}

std::vector<std::size_t> WorkingCopy::draw_window(std::size_t first, std::size_t most_pieces,
                                                  Random& random) const {
  constexpr std::size_t kMostMisses = 50;
  std::vector<std::size_t> window = {first};
  std::size_t pieces = patterns_[first].pieces.size();
  for (std::size_t misses = 0; misses < kMostMisses;) {
    const std::size_t place = random.below(patterns_.size());
    const SheetPattern& pattern = patterns_[place];
    if (pieces + pattern.pieces.size() > most_pieces ||
        std::count(window.begin(), window.end(), place) == pattern.count) {
      ++misses;
      continue;
    }
    window.push_back(place);
    pieces += pattern.pieces.size();
  }
  return window;
}

SheetLayout WorkingCopy::sheets_at(const std::vector<std::size_t>& window) const {
  SheetLayout sheets;
  sheets.reserve(window.size());
  for (const std::size_t place : window)
    sheets.push_back({patterns_[place].stock, patterns_[place].pieces});
  return sheets;
}

std::vector<StockSize> WorkingCopy::stock_for(const std::vector<std::size_t>& window) const {
  std::vector<StockSize> stock = instance().stock;
  for (const SheetPattern& pattern : patterns_) stock[pattern.stock].count -= pattern.count;
  for (const std::size_t place : window) ++stock[patterns_[place].stock].count;
  return stock;
}

void WorkingCopy::replace(const std::vector<std::size_t>& window, const SheetLayout& sheets) {
  for (const std::size_t place : window) --patterns_[place].count;
  std::erase_if(patterns_, [](const SheetPattern& pattern) { return pattern.count == 0; });
  patterns_.insert(patterns_.end(), sheets.begin(), sheets.end());
  changed_ = true;
}

}  // namespace packproof
