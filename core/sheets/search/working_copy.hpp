#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/engine/random.hpp"

namespace packproof {

/// A copy of the incumbent's sheets, for an engine that reworks a few of them at a time.
///
/// Ranking a long layout costs more than such a change, so changes gather here and are offered
/// together.
class WorkingCopy {
 public:
  /// The incumbent must outlive this.
  explicit WorkingCopy(Incumbent& incumbent) : incumbent_(&incumbent) {}

  [[nodiscard]] const StripInstance& instance() const { return incumbent_->instance(); }
  [[nodiscard]] const SheetLayout& patterns() const { return patterns_; }

  /// Offers the changes, and takes the incumbent's layout if that is the better; but only if enough
  /// work has passed since the last time, or `now`. That renumbers the patterns, and it then
  /// returns true. `clock` is all of the engine's work so far, and has this added.
  bool exchange(Work& clock, bool now = false);

  /// Places in `patterns()`, one for each sheet: `first`, then random others while they have no
  /// more than so many pieces in all.
  [[nodiscard]] std::vector<std::size_t> draw_window(std::size_t first, std::size_t most_pieces,
                                                     Random& random) const;
  [[nodiscard]] SheetLayout sheets_at(const std::vector<std::size_t>& window) const;

  /// The stock, less all sheets outside the window.
  [[nodiscard]] std::vector<StockSize> stock_for(const std::vector<std::size_t>& window) const;

  void replace(const std::vector<std::size_t>& window, const SheetLayout& sheets);

 private:
  Incumbent* incumbent_;
  SheetLayout patterns_;
  Rank source_ = Rank::none();  ///< Of the incumbent, when this last agreed with it.
  bool changed_ = false;
  Work last_exchange_ = 0;
};

}  // namespace packproof
