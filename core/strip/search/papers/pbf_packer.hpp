#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/engine/engine.hpp"
#include "core/engine/random.hpp"
#include "core/strip/reduce/subset_sums.hpp"
#include "core/strip/search/papers/niche_skyline.hpp"

namespace packproof {

/// A hard criterion keeps the pieces that meet it, if any does. A weak one keeps the best.
enum class Criterion : std::uint8_t {
  kNone,
  kH1,  ///< As wide as the gap.
  kH2,  ///< Flush with a neighbour.
  kH3,  ///< Flush with the left neighbour; at the left wall, the tallest.
  kH4,  ///< Fills the gap together with other pieces.
  kW1,  ///< The tallest.
  kW2,  ///< The widest.
  kW3,  ///< The largest.
  kW4,  ///< Fills most of the gap together with pieces of its height.
  kW5,  ///< Fills most of the gap together with any pieces.
  kW6,  ///< Makes the layout so far densest.
};

/// Criteria in the order in which they narrow the choice.
using Combination = std::array<Criterion, 3>;

/// One layout by Priority Best-Fit. Pieces do not turn. O(n² · a subset sum).
class PbfPacker {
 public:
  explicit PbfPacker(trace::Sink sink) : skyline_(sink) {}

  /// `first_row` lists types to lay along the floor first. The instance must outlive the layout.
  void begin(const StripInstance& instance, bool transposed, const Combination& combination,
             bool look_ahead, const std::vector<std::uint32_t>& first_row);
  Work advance(Work budget);

  [[nodiscard]] bool done() const { return waiting_.empty(); }
  [[nodiscard]] const NicheSkyline& skyline() const { return skyline_; }

 private:
  [[nodiscard]] const ItemType& type(std::uint32_t index) const { return instance_->types[index]; }
  void fill_gap();
  void narrow(Criterion criterion);
  [[nodiscard]] double merit(Criterion criterion, std::uint32_t index);
  [[nodiscard]] Length best_fill(std::uint32_t index, bool same_height);
  [[nodiscard]] bool would_stick_out(std::uint32_t tallest, std::uint32_t chosen);
  void place(std::uint32_t index);

  const StripInstance* instance_ = nullptr;
  Combination combination_{};
  bool look_ahead_ = false;
  NicheSkyline skyline_;
  Area total_area_ = 0;
  double placed_area_ = 0;
  std::vector<std::int32_t> counts_;
  std::vector<std::uint32_t> waiting_;  ///< The types with pieces left, widest first.
  std::vector<std::uint32_t> fitting_;
  std::vector<std::uint32_t> candidates_;
  SubsetSums sums_;
  Work spent_ = 0;
};

/// The warm start: a random set of pieces whose widths fill the floor as far as any can.
[[nodiscard]] std::vector<std::uint32_t> random_first_row(const StripInstance& instance,
                                                          Random& random);

}  // namespace packproof
