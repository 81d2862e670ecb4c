#include "ui/state/list/piece_text.hpp"

#include "core/model/input_error.hpp"

namespace packproof::ui {
namespace {

std::string span_text(Measure bar, Measure start, Measure size) {
  return (bar + 1).to_exact_string() + ", from " + start.to_exact_string() + " to " +
         (start + size).to_exact_string();
}

std::string place_text(const Job& job, const Placement& piece) {
  if (job.problem == Problem::kBins) return "in bin " + span_text(piece.y, piece.x, piece.width);
  if (job.problem == Problem::kMachines)
    return "on machine " + span_text(piece.x, piece.y, piece.height);
  return std::string(piece.rotated ? "rotated, " : "") + "at x " + piece.x.to_exact_string() +
         ", y " + piece.y.to_exact_string() +
         (job.solid() ? ", z " + piece.z.to_exact_string() : "");
}

}  // namespace

PieceText::PieceText(const Solution& solution, std::size_t placement) {
  const Placement& piece = solution.result()->plan().placements[placement];
  const Item& item = solution.job().items[piece.item];
  row = solution.row_of(piece.item);
  name =
      "Item " + std::to_string(row + 1) + (item.label.empty() ? "" : " · " + printable(item.label));
  size = size_text(solution.job(), item);
  place = place_text(solution.job(), piece);
}

}  // namespace packproof::ui
