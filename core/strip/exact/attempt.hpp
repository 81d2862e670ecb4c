#pragma once

#include <array>
#include <optional>
#include <vector>

#include "core/lp/slice_lp.hpp"
#include "core/strip/exact/fit_search.hpp"

namespace packproof {

/// The LP's prices for these slices if they say more than the area does, and else none.
[[nodiscard]] std::vector<Price> telling_prices(const SliceLp& lp, Length capacity,
                                                const std::vector<ItemType>& types);

/// "Does the instance fit under this height?" First the LP over lanes of that length answers, if it
/// can. Then a FitSearch along each axis takes turns with the other, as either may be many times
/// faster.
class Attempt {
 public:
  /// `favourite` gets three quarters of the work. The instance must outlive this.
  Attempt(const StripInstance& instance, Length height, std::vector<Price> slice_prices,
          std::optional<Axis> favourite);

  Verdict run(Work budget, Work& spent);

  [[nodiscard]] Length height() const { return height_; }
  [[nodiscard]] Work cost() const { return sides_[0].spent + sides_[1].spent; }

  /// The direction of the slices of the search that decided, if one did.
  [[nodiscard]] std::optional<Axis> winner() const { return winner_; }

  /// After kFound.
  [[nodiscard]] Layout layout() const;

 private:
  struct Side {
    std::optional<FitSearch> search;
    Work spent = 0;
  };

  void begin_searches();

  const StripInstance* instance_;
  Length height_;
  std::vector<Price> slice_prices_;
  std::optional<Axis> favourite_;
  std::optional<Axis> winner_;
  std::optional<SliceLp> lp_;
  std::array<Side, 2> sides_;
};

}  // namespace packproof
