#include "core/sheets/search/tidy.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

#include "core/sheets/search/refit.hpp"
#include "core/sheets/search/working_copy.hpp"

namespace packproof {
namespace {

/// After the proof: for each piece, and at most, which is about a quarter of a second.
constexpr Work kTidyWorkPerPiece = 400'000;
constexpr Work kMostTidyWork = 25'000'000;

constexpr std::size_t kMostPiecesSqueezed = 100;
constexpr Work kSqueezeWorkPerPiece = 8'000;
constexpr Work kSawWorkPerPiece = 1'500;

/// Larger sheets are left as they are.
constexpr std::size_t kMostPiecesOnSheet = 2'000;

class Tidy final : public Engine {
 public:
  Tidy(Incumbent& incumbent, std::uint64_t seed)
      : incumbent_(&incumbent),
        copy_(incumbent),
        random_(seed),
        allowance_(std::min(kMostTidyWork, kTidyWorkPerPiece * instance().piece_count())) {}

  Work step(Work budget) override {
    const Work before = clock_;
    if (!refit_) {
      if (copy_.exchange(clock_)) find_roomiest();
      begin_move();
    } else if (const bool found = refit_->run(budget, clock_);
               found || refit_->cost() > patience_) {
      if (found) judge(refit_->layout());
      if (squeezing_) reach_ = std::clamp(reach_ * (found ? 2 : 0.6), 1e-3, 1.0);
      refit_.reset();
    }
    if (incumbent_->optimal()) since_proof_ += clock_ - before;
    if (finished()) copy_.exchange(clock_, true);
    return clock_ - before;
  }

  [[nodiscard]] bool finished() const override { return since_proof_ >= allowance_; }
  [[nodiscard]] bool has_own_question() const override { return !finished(); }

 private:
  [[nodiscard]] const StripInstance& instance() const { return copy_.instance(); }

  /// Among those whose offcut counts.
  void find_roomiest() {
    const SheetLayout& patterns = copy_.patterns();
    const bool paid = cost_of(instance().stock, patterns) > 0;
    Area most = -1;
    for (std::size_t place = 0; place < patterns.size(); ++place) {
      const StockSize& size = instance().stock[patterns[place].stock];
      const Area room = size.area() - area_of(instance().types, patterns[place].pieces);
      if (room > most && (size.price > 0 || !paid))
        std::tie(most, roomiest_) = std::tie(room, place);
      clock_ += 1 + patterns[place].pieces.size() / 2;
    }
  }

  void begin_move() {
    clock_ += 500;
    const std::size_t count = copy_.patterns().size();
    // Squeezing undoes what the other moves gain, so it goes first.
    const bool late = 3 * since_proof_ > 2 * allowance_;
    squeezing_ = !late && random_.chance(since_proof_ > 0 ? 1 : 0.3);
    const std::size_t first = squeezing_ ? roomiest_ : random_.below(count);
    if (copy_.patterns()[first].pieces.size() > kMostPiecesOnSheet) {
      clock_ += kMostTidyWork / 100;
    } else if (squeezing_) {
      squeeze(first);
    } else if (const std::size_t second = random_.below(count);
               second == first || !merge(first, second)) {
      const SheetPattern& pattern = copy_.patterns()[first];
      window_.assign(static_cast<std::size_t>(pattern.count), first);
      saw_again({pattern.stock, pattern.pieces});
    }
  }

  void squeeze(std::size_t first) {
    window_ = copy_.draw_window(
        first, static_cast<std::size_t>(random_.log_uniform(20, kMostPiecesSqueezed)), random_);
    if (random_.chance(0.2)) window_.resize(1);
    SheetLayout sheets = copy_.sheets_at(window_);
    const StockSize& own = instance().stock[sheets.front().stock];
    // It keeps the window's sheets, and may add any that are free.
    std::vector<StockSize> stock = copy_.stock_for(window_);
    for (StockSize& size : stock) size.count = size.price == 0 && own.price > 0 ? size.count : 0;
    Area room = 0;
    std::size_t pieces = 0;
    for (const SheetPattern& sheet : sheets) {
      StockSize& size = stock[sheet.stock];
      if (&sheet != sheets.data() && (size.price > 0 || own.price == 0)) ++size.count;
      room -= area_of(instance().types, sheet.pieces);
      pieces += sheet.pieces.size();
    }
    for (const StockSize& size : stock) room += size.area() * size.count;

    const bool upward = !instance().bins_axis && random_.chance(0.5);
    StockSize squeezed{own.width, own.height, 1, 0};
    Length& side = upward ? squeezed.height : squeezed.width;
    const Length across = upward ? own.width : own.height;
    const double offcut = tidiness_of(instance(), sheets.front()).offcut;
    const Length most = side - 1 - static_cast<Length>(offcut / static_cast<double>(across));
    const auto least = static_cast<Length>(room >= 0 ? 0 : ceil_div<Area>(-room, across));
    clock_ += 200 * sheets.front().pieces.size();
    if (most < least) return;
    side =
        most - static_cast<Length>(reach_ * random_.unit() * static_cast<double>(most - least + 1));
    SheetLayout start = sheets;
    start.front().stock = static_cast<std::uint32_t>(stock.size());
    stock.push_back(squeezed);
    patience_ = kSqueezeWorkPerPiece * pieces;
    refit_.emplace(instance(), sheets, std::move(stock), std::move(start), random_.bits());
  }

  /// Tries the mean of the two patterns, if that is in whole pieces.
  bool merge(std::size_t first, std::size_t second) {
    const SheetPattern& a = copy_.patterns()[first];
    const SheetPattern& b = copy_.patterns()[second];
    if (a.stock != b.stock || first == roomiest_ || second == roomiest_) return false;
    std::map<std::uint32_t, std::int64_t> counts;
    for (const SheetPattern* pattern : {&a, &b}) {
      for (const Piece& piece : pattern->pieces) counts[piece.type] += pattern->count;
    }
    SheetPattern mean{a.stock, {}};
    for (const auto& [type, count] : counts) {
      if (count % (a.count + b.count) != 0) return false;
      mean.pieces.insert(mean.pieces.end(), static_cast<std::size_t>(count / (a.count + b.count)),
                         {0, 0, type});
    }
    window_.assign(static_cast<std::size_t>(a.count), first);
    window_.insert(window_.end(), static_cast<std::size_t>(b.count), second);
    const auto is_like_mean = [&](const Piece& piece) {
      const auto own = std::count_if(a.pieces.begin(), a.pieces.end(),
                                     [&](const Piece& other) { return other.type == piece.type; });
      return own * (a.count + b.count) == counts[piece.type];
    };
    if (a.pieces.size() == mean.pieces.size() &&
        std::all_of(a.pieces.begin(), a.pieces.end(), is_like_mean)) {
      judge({a});
    } else {
      saw_again(mean);
    }
    return true;
  }

  /// For all sheets of the window. Only the types of its pieces count.
  void saw_again(const SheetPattern& sheet) {
    StockSize size = instance().stock[sheet.stock];
    if (window_.front() == roomiest_) {
      size.width = size.height = 0;
      for (const Piece& piece : sheet.pieces) {
        size.width = std::max(size.width, right_of(instance(), piece));
        size.height = std::max(size.height, top_of(instance(), piece));
      }
    }
    size.count = 1;
    patience_ = kSawWorkPerPiece * sheet.pieces.size();
    refit_.emplace(instance(), SheetLayout{sheet}, std::vector{size}, SheetLayout(),
                   random_.bits());
  }

  /// Takes the sheets in place of the window's, if they rank better.
  void judge(SheetLayout sheets) {
    SheetLayout before;
    for (std::size_t at = 0; at < window_.size(); ++at) {
      const SheetPattern& pattern = copy_.patterns()[window_[at]];
      if (at == 0 || window_[at] != window_[at - 1])
        before.push_back({pattern.stock, pattern.pieces, 0});
      ++before.back().count;
    }
    for (SheetPattern& sheet : sheets) {
      if (!squeezing_) sheet.count = static_cast<std::int64_t>(window_.size());
      if (!squeezing_ || sheet.stock == instance().stock.size()) sheet.stock = before.front().stock;
      clock_ += 400 * sheet.pieces.size();
    }
    Rank old_rank = rank_of(instance(), before);
    Rank new_rank = rank_of(instance(), sheets);
    // An offcut that is smaller than one elsewhere does not count.
    if (!squeezing_ && old_rank.offcut < incumbent_->rank().offcut)
      old_rank.offcut = new_rank.offcut = 0;
    if (!(new_rank < old_rank)) return;
    copy_.replace(window_, sheets);
    find_roomiest();
  }

  Incumbent* incumbent_;
  WorkingCopy copy_;
  Random random_;
  Work allowance_;
  Work clock_ = 0;
  Work since_proof_ = 0;
  std::size_t roomiest_ = 0;
  double reach_ = 0.5;  ///< The share of all that might go that a squeeze asks for, at most.

  // The move being made.
  bool squeezing_ = false;
  std::vector<std::size_t> window_;
  std::optional<Refit> refit_;
  Work patience_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_tidy(Incumbent& incumbent, std::uint64_t seed) {
  return std::make_unique<Tidy>(incumbent, seed);
}

}  // namespace packproof
