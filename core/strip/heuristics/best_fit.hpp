#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/strip/heuristics/linked_skyline.hpp"
#include "core/strip/heuristics/shape_index.hpp"

namespace packproof {

/// What the best-fit packer prefers. A shape scores
///
///     width_weight · log(width) + (1 − width_weight) · log(height) + boost + match_bonus · matches
struct BestFitTaste {
  static constexpr double kWidthWeight = 0.7;
  static constexpr double kMatchBonus = 0.7;

  double width_weight = kWidthWeight;
  double match_bonus = kMatchBonus;
  std::vector<float> boosts = {};  ///< One a shape, in the order of shapes(); or none.
};

/// Fills the lowest gap of a skyline with the best-scoring piece, until all are placed.
///
/// Only the best shape of each kind of fit can win, and a ShapeIndex finds those, so a layout takes
/// O(n log n) whatever the sizes. The packer aims at a ceiling. When the tallest piece left would
/// no longer fit under it, the ceiling gives way and that piece goes first.
class BestFitPacker {
 public:
  /// The instance must outlive this.
  explicit BestFitPacker(const StripInstance& instance, trace::Sink sink = trace::Sink());

  [[nodiscard]] const std::vector<Shape>& shapes() const { return index_.shapes(); }

  /// Begins a new layout.
  Work start(const BestFitTaste& taste, Length ceiling);
  Work advance(Work budget);
  [[nodiscard]] bool done() const { return unplaced_ == 0; }

  /// In the order of placing.
  [[nodiscard]] const Layout& layout() const { return layout_; }

 private:
  void fill_lowest_gap();
  void make_room(Length y);
  [[nodiscard]] std::uint32_t choose(const Gap<Length>& gap);
  void place(const Gap<Length>& gap, const Shape& shape, std::uint32_t index);

  const StripInstance* instance_;
  trace::Sink trace_;
  ShapeIndex index_;
  std::vector<double> log_widths_;
  std::vector<double> log_heights_;
  Work work_per_gap_;

  std::vector<std::uint32_t> priorities_;
  std::int64_t match_bonus_ = 0;
  Length ceiling_ = 0;
  LinkedSkyline skyline_;
  std::vector<std::int32_t> remaining_;
  std::int64_t unplaced_ = 0;
  Layout layout_;
};

/// One best-fit layout, aimed at the incumbent's bound.
[[nodiscard]] std::unique_ptr<Engine> make_best_fit(Incumbent& incumbent, BestFitTaste taste = {});

}  // namespace packproof
