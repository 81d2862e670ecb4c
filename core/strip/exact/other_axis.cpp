#include "core/strip/exact/other_axis.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace packproof {

ColumnSearch search_other_axis(const std::vector<ItemType>& types, std::span<const Piece> pieces,
                               Length width) {
  AxisProblem problem;
  problem.extent = width;
  problem.twin_of.resize(pieces.size());
  std::vector<Interval> intervals;
  intervals.reserve(pieces.size());
  for (std::uint32_t index = 0; index < pieces.size(); ++index) {
    const Piece& piece = pieces[index];
    const ItemType& type = types[piece.type];
    intervals.push_back({piece.y, piece.y + type.placed_height(piece.rotated)});
    problem.stances.push_back({index, type.placed_width(piece.rotated)});
    if (index > 0 && piece == pieces[index - 1]) problem.twin_of[index] = index - 1;
  }
  // A piece that runs on through many cells is in the way least beside an edge.
  std::stable_sort(problem.stances.begin(), problem.stances.end(),
                   [&](const Stance& a, const Stance& b) {
                     return intervals[a.piece].end > intervals[b.piece].end;
                   });
  Cell all(pieces.size());
  std::iota(all.begin(), all.end(), 0U);
  problem.cells = split_cells({all}, intervals);
  return {std::move(problem), {}};
}

Layout with_other_axis(Layout pieces, const ColumnSearch& search) {
  for (std::size_t index = 0; index < pieces.size(); ++index)
    pieces[index].x = search.intervals()[index].start;
  return pieces;
}

}  // namespace packproof
