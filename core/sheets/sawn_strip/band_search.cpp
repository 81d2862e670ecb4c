#include "core/sheets/sawn_strip/band_search.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

#include "core/model/sawing.hpp"
#include "core/sheets/search/refit.hpp"

namespace packproof {
namespace {

constexpr double kLeastPiecesInBands = 15;
constexpr double kMostPiecesInBands = 200;

/// What a window may cost for each piece. It grows with each that fails.
constexpr double kFirstBandEffort = 3'000;
constexpr double kBandEffortGrowth = 1.02;

/// Starting from nothing, a window may take another direction for its first cuts.
constexpr double kChanceOfFreshStart = 0.1;

/// Pieces between two cuts across the strip, from its own floor.
struct Band {
  Layout pieces;
  Length height = 0;
};

std::vector<Band> bands_of(const StripInstance& instance, Layout layout) {
  std::sort(layout.begin(), layout.end(),
            [](const Piece& a, const Piece& b) { return std::tie(a.y, a.x) < std::tie(b.y, b.x); });
  std::vector<Band> bands;
  Length floor = 0;
  for (Piece piece : layout) {
    if (bands.empty() || piece.y >= floor + bands.back().height) {
      bands.emplace_back();
      floor = piece.y;
    }
    piece.y -= floor;
    bands.back().pieces.push_back(piece);
    bands.back().height = std::max(bands.back().height, top_of(instance, piece));
  }
  return bands;
}

/// Puts the band on top of the pile.
void stack(const Band& band, Band& pile) {
  for (Piece piece : band.pieces) {
    piece.y += pile.height;
    pile.pieces.push_back(piece);
  }
  pile.height += band.height;
}

class BandSearch final : public Engine {
 public:
  BandSearch(Incumbent& incumbent, std::uint64_t seed) : incumbent_(&incumbent), random_(seed) {}

  Work step(Work budget) override {
    const Work before = clock_;
    if (!refit_) {
      exchange();
      open_window();
    } else if (const bool found = refit_->run(budget, clock_);
               found || refit_->cost() > patience_) {
      if (found) take(refit_->layout().front().pieces);
      reach_ = std::clamp(reach_ * (found ? 1.5 : 0.5), 1e-6, 0.5);
      if (!found) effort_ *= kBandEffortGrowth;
      refit_.reset();
      exchange();
    }
    return clock_ - before;
  }

 private:
  [[nodiscard]] const StripInstance& instance() const { return incumbent_->instance(); }

  /// Passing a long layout on costs more than a gain in a window, so gains gather.
  void exchange() {
    const Work cost = 20 * incumbent_->layout().size();
    if (height_ == incumbent_->height() || (!bands_.empty() && clock_ < last_exchange_ + 2 * cost))
      return;
    if (bands_.empty() || incumbent_->height() < height_) {
      bands_ = split(incumbent_->layout());
      height_ = incumbent_->height();
    } else {
      Band pile;
      for (const Band& band : bands_) stack(band, pile);
      incumbent_->offer(std::move(pile.pieces));
    }
    last_exchange_ = clock_ += cost;
  }

  /// The window is the last bands.
  void open_window() {
    const double most_pieces = random_.log_uniform(kLeastPiecesInBands, kMostPiecesInBands);
    Band pile;
    for (window_ = 0;
         window_ < bands_.size() && static_cast<double>(pile.pieces.size()) < most_pieces;
         ++window_) {
      const std::size_t last = bands_.size() - 1 - window_;
      std::swap(bands_[random_.below(last + 1)], bands_[last]);
      stack(bands_[last], pile);
    }
    clock_ += 100 + 5 * pile.pieces.size();
    auto least = static_cast<Length>(
        ceil_div<Area>(area_of(instance().types, pile.pieces), instance().width));
    for (const Piece& piece : pile.pieces)
      least = std::max(least, instance().types[piece.type].least_height());
    least = std::max(least, pile.height - (height_ - incumbent_->lower_bound()));
    if (least >= pile.height) return;
    const Length height =
        pile.height - 1 - static_cast<Length>(reach_ * static_cast<double>(pile.height - least));
    const SheetLayout sheets = {{0, std::move(pile.pieces)}};
    patience_ = static_cast<Work>(effort_ * static_cast<double>(sheets.front().pieces.size()));
    const bool fresh = random_.chance(kChanceOfFreshStart);
    refit_.emplace(instance(), sheets, std::vector<StockSize>{{instance().width, height, 1}},
                   fresh ? SheetLayout() : sheets, random_.bits());
  }

  void take(const Layout& pieces) {
    if (window_ < bands_.size() && !stacks_within_stages(pieces)) return;
    std::vector<Band> bands = split(pieces);
    for (; window_ > 0; --window_) {
      height_ -= bands_.back().height;
      bands_.pop_back();
    }
    for (Band& band : bands) {
      height_ += band.height;
      bands_.push_back(std::move(band));
    }
  }

  /// A layout that needs its first cuts along the strip is one band, and never has company.
  [[nodiscard]] std::vector<Band> split(const Layout& pieces) const {
    if (stacks_within_stages(pieces)) return bands_of(instance(), pieces);
    return {{pieces, height_of(instance(), pieces)}};
  }

  /// Whether a saw can part the pieces with another band above them.
  [[nodiscard]] bool stacks_within_stages(const Layout& pieces) const {
    if (instance().stages == 0) return true;
    std::vector<Rectangle> parts = footprints_of(instance().types, pieces);
    const Length top = height_of(instance(), pieces);
    parts.push_back({0, top, instance().width, 1});
    return !saw({0, 0, instance().width, top + 1}, parts, {.stages = instance().stages})
                .cuts.empty();
  }

  Incumbent* incumbent_;
  Random random_;
  std::vector<Band> bands_;
  Length height_ = 0;
  Work clock_ = 0;
  Work last_exchange_ = 0;
  double reach_ = 0.25;               ///< The share of all that might go that a window asks for.
  double effort_ = kFirstBandEffort;  ///< For each piece of a window.
  std::size_t window_ = 0;
  std::optional<Refit> refit_;
  Work patience_ = 0;
};

}  // namespace

std::unique_ptr<Engine> make_band_search(Incumbent& incumbent, std::uint64_t seed) {
  return std::make_unique<BandSearch>(incumbent, seed);
}

}  // namespace packproof
