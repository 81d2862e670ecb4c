#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/sheets/search/excerpt.hpp"
#include "core/sheets/search/ruin_recreate.hpp"

namespace packproof {

/// Asks RuinRecreate whether the pieces of some sheets fit other stock.
class Refit {
 public:
  /// It starts from those of the `start` sheets, once each, whose `stock` is the row of the new
  /// stock to put them on; pieces that stick out of it wait.
  Refit(const StripInstance& whole, const SheetLayout& sheets, std::vector<StockSize> stock,
        SheetLayout start, std::uint64_t seed);
  Refit(const Refit&) = delete;
  Refit& operator=(const Refit&) = delete;
  Refit(Refit&&) = delete;
  Refit& operator=(Refit&&) = delete;
  ~Refit() = default;

  void aim_below(Cost cost) { search_->aim_below(cost); }

  /// Works for about `budget`, adds that to `spent`, and says whether all pieces are placed.
  bool run(Work budget, Work& spent);

  /// What all runs have cost.
  [[nodiscard]] Work cost() const { return cost_; }

  /// On rows of the new stock.
  [[nodiscard]] SheetLayout layout() const;

 private:
  Excerpt excerpt_;
  std::optional<RuinRecreate> search_;
  Work cost_ = 0;
};

}  // namespace packproof
