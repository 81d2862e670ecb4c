#pragma once

#include <string>

#include "core/export/boards.hpp"

namespace packproof {

/// The size of all letters in a figure, in points.
constexpr double kFigureLetters = 8.5;

/// How a board, or the stretch of it from one height to another, goes onto paper.
struct FigureView {
  double scale = 1;  ///< Points for each unit.
  Measure from;
  Measure to;
};

/// "↻" if the piece is turned, the arrow of the grain if it may not be, or nothing.
[[nodiscard]] std::string turn_mark(const Job& job, const DrawnPiece& piece);

/// As it lies; of a box, as it is listed.
[[nodiscard]] std::string placed_size(const Job& job, const DrawnPiece& piece);

/// An SVG element of a fixed size on paper. Text that would not fit is left out, and never shrunk.
[[nodiscard]] std::string board_figure(const Job& job, const Board& board, const FigureView& view);

}  // namespace packproof
