#include "core/sheets/search/refit.hpp"

#include <utility>

namespace packproof {

Refit::Refit(const StripInstance& whole, const SheetLayout& sheets, std::vector<StockSize> stock,
             SheetLayout start, std::uint64_t seed)
    : excerpt_(whole, sheets) {
  excerpt_.instance.stock = std::move(stock);
  for (SheetPattern& sheet : start) {
    const StockSize& size = excerpt_.instance.stock[sheet.stock];
    std::erase_if(sheet.pieces, [&](const Piece& piece) {
      return right_of(whole, piece) > size.width || top_of(whole, piece) > size.height;
    });
    sheet.pieces = excerpt_.into(std::move(sheet.pieces));
  }
  search_.emplace(excerpt_.instance, seed);
  search_->start_from(start);
}

bool Refit::run(Work budget, Work& spent) {
  constexpr Work kSetUpPerPiece = 60;
  Work own = cost_ == 0 ? kSetUpPerPiece * excerpt_.instance.piece_count() : 0;
  const Verdict verdict = search_->run(own + budget, own);
  cost_ += own;
  spent += own;
  return verdict == Verdict::kFound;
}

SheetLayout Refit::layout() const {
  SheetLayout sheets = search_->layout();
  for (SheetPattern& sheet : sheets) sheet.pieces = excerpt_.out_of(std::move(sheet.pieces));
  return sheets;
}

}  // namespace packproof
