#include "core/sheets/search/window_search.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "core/model/stock_cover.hpp"
#include "core/sheets/search/refit.hpp"
#include "core/sheets/search/working_copy.hpp"

namespace packproof {
namespace {

constexpr double kLeastPiecesInWindow = 20;
constexpr double kMostPiecesInWindow = 400;

/// A window has the emptiest of so many sheets.
constexpr int kSheetsDrawn = 4;

/// What a window may cost. It grows while windows fail, as the easy gains are gone.
constexpr double kLeastWindowWork = 1e5;
constexpr double kGrowthOnFailure = 1.03;
constexpr double kShrinkingOnSuccess = 0.8;

class WindowSearch final : public Engine {
 public:
  WindowSearch(Incumbent& incumbent, std::uint64_t seed) : copy_(incumbent), random_(seed) {}

  Work step(Work budget) override {
    const Work before = clock_;
    if (!refit_) {
      copy_.exchange(clock_);
      open_window();
    } else if (const bool found = refit_->run(budget, clock_);
               found || refit_->cost() > static_cast<Work>(allowance_)) {
      if (found) copy_.replace(window_, refit_->layout());
      allowance_ =
          std::max(kLeastWindowWork, allowance_ * (found ? kShrinkingOnSuccess : kGrowthOnFailure));
      refit_.reset();
    }
    return clock_ - before;
  }

 private:
  void open_window() {
    const SheetLayout& patterns = copy_.patterns();
    std::size_t first = random_.below(patterns.size());
    for (int draw = 1; draw < kSheetsDrawn; ++draw) {
      const std::size_t other = random_.below(patterns.size());
      if (fill_of(copy_.instance(), patterns[other]) < fill_of(copy_.instance(), patterns[first]))
        first = other;
    }
    const auto most_pieces =
        static_cast<std::size_t>(random_.log_uniform(kLeastPiecesInWindow, kMostPiecesInWindow));
    window_ = copy_.draw_window(first, most_pieces, random_);
    const SheetLayout sheets = copy_.sheets_at(window_);
    const std::vector<StockSize> stock = copy_.stock_for(window_);
    const Cost cost = cost_of(stock, sheets);
    std::vector<Area> holds;
    holds.reserve(stock.size());
    for (const StockSize& size : stock) holds.push_back(size.area());
    Area area = 0;
    for (const SheetPattern& sheet : sheets) area += area_of(copy_.instance().types, sheet.pieces);
    if (least_cost_to_hold(stock, holds, area, cost) < cost) {
      refit_.emplace(copy_.instance(), sheets, stock, sheets, random_.bits());
      refit_->aim_below(cost);
    }
    clock_ += 1'000 + patterns.size();
  }

  WorkingCopy copy_;
  Random random_;
  std::vector<std::size_t> window_;
  std::optional<Refit> refit_;
  double allowance_ = kLeastWindowWork;
  Work clock_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_window_search(Incumbent& incumbent, std::uint64_t seed) {
  return std::make_unique<WindowSearch>(incumbent, seed);
}

}  // namespace packproof
