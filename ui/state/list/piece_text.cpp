#include "ui/state/list/piece_text.hpp"

#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof::ui {

PieceText::PieceText(const Solution& solution, std::size_t placement) {
  const Placement& piece = solution.result()->plan().placements[placement];
  const Item& item = solution.job().items[piece.item];
  row = solution.row_of(piece.item);
  name =
      "Item " + std::to_string(row + 1) + (item.label.empty() ? "" : " · " + printable(item.label));
  size = size_text(solution.job(), item);
  place = solution.problem().listings.place(solution.job(), piece);
  if (const std::int64_t copies = solution.result()->plan().copies_of(piece); copies > 1)
    place += " (× " + grouped(copies) + ')';
}

}  // namespace packproof::ui
