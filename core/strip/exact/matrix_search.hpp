#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "core/strip/exact/column_search.hpp"

namespace packproof {

/// One number for each axis.
using Extent = std::vector<Length>;

/// A piece in any number of dimensions: its sizes, for each way that it may lie.
using Solid = std::vector<Extent>;

/// Decides whether solids fit into a container, by Kartak's search over packing matrices: one
/// ColumnSearch for each axis, each within the solution of those before it.
///
/// Pieces that overlap on all earlier axes form a cell, and share the cross-section of the later
/// axes. On the last axis that leaves room for one, which gives the paper's forbidden pairs.
class MatrixSearch {
 public:
  /// Equal solids should be neighbours. Requires at least one solid, each fitting some way round,
  /// and a cross-section that fits 63 bits.
  MatrixSearch(std::vector<Solid> solids, Extent container, MatrixRules rules,
               std::function<void(trace::Fate)> listener = nullptr);

  /// Runs until `spent` reaches `budget`. Call it no more once it has decided.
  Verdict run(Work budget, Work& spent);

  /// Goes on from where it is, for a container that is shorter on the first axis. Each solid must
  /// still fit. It may follow kFound, if that solution is too long now.
  void shorten(Length extent);

  /// How many axes are laid out, the last perhaps in part.
  [[nodiscard]] std::size_t axes() const { return axes_.size(); }
  [[nodiscard]] Interval interval(std::size_t solid, std::size_t axis) const {
    return axes_[axis].intervals()[solid];
  }

 private:
  [[nodiscard]] bool agrees(std::uint32_t solid, const Extent& sizes) const;
  [[nodiscard]] bool alike(std::uint32_t a, std::uint32_t b) const;
  [[nodiscard]] Length cross_section(const Extent& sizes) const;
  void open_axis();

  std::vector<Solid> solids_;
  Extent container_;
  MatrixRules rules_;
  std::function<void(trace::Fate)> listener_;
  std::vector<ColumnSearch> axes_;
};

}  // namespace packproof
