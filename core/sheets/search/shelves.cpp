#include "core/sheets/search/shelves.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <limits>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace packproof {
namespace {

/// The types one way round, tallest first, with a tree that finds the first that is narrow enough.
class ShelfPicker {
 public:
  ShelfPicker(const std::vector<ItemType>& types, bool rotated)
      : place_of_(types.size(), kNowhere) {
    for (std::uint32_t type = 0; type < types.size(); ++type) {
      if (!rotated || types[type].may_rotate)
        shapes_.push_back(
            {types[type].placed_height(rotated), types[type].placed_width(rotated), type});
    }
    std::sort(shapes_.rbegin(), shapes_.rend());
    leaves_ = std::bit_ceil(shapes_.size());
    narrowest_.assign(2 * leaves_, kGone);
    for (std::size_t place = 0; place < shapes_.size(); ++place) {
      place_of_[std::get<2>(shapes_[place])] = place;
      set(std::get<2>(shapes_[place]), true);
    }
  }

  void set(std::uint32_t type, bool available) {
    if (place_of_[type] == kNowhere) return;
    std::size_t node = leaves_ + place_of_[type];
    narrowest_[node] = available ? std::get<1>(shapes_[place_of_[type]]) : kGone;
    for (node /= 2; node > 0; node /= 2)
      narrowest_[node] = std::min(narrowest_[2 * node], narrowest_[2 * node + 1]);
  }

  [[nodiscard]] std::optional<std::uint32_t> tallest_within(Length width, Length height) const {
    const auto first = std::partition_point(shapes_.begin(), shapes_.end(), [&](const auto& shape) {
      return std::get<0>(shape) > height;
    });
    if (first == shapes_.end()) return std::nullopt;
    std::size_t node = leaves_ + static_cast<std::size_t>(first - shapes_.begin());
    while (narrowest_[node] > width) {
      while (node % 2 == 1) node /= 2;
      if (node++ == 0) return std::nullopt;
    }
    while (node < leaves_) node = 2 * node + (narrowest_[2 * node] > width ? 1 : 0);
    return std::get<2>(shapes_[node - leaves_]);
  }

 private:
  static constexpr std::size_t kNowhere = SIZE_MAX;
  static constexpr Length kGone = std::numeric_limits<Length>::max();

  std::vector<std::tuple<Length, Length, std::uint32_t>> shapes_;  ///< Height, width and type.
  std::vector<std::size_t> place_of_;
  std::size_t leaves_ = 0;
  std::vector<Length> narrowest_;
};

class Shelver {
 public:
  /// The instance must outlive this.
  Shelver(const StripInstance& instance, SheetLayout start)
      : instance_(&instance),
        pickers_{ShelfPicker(instance.types, false), ShelfPicker(instance.types, true)},
        each_(instance.types.size()) {
    for (const ItemType& type : instance.types) left_.push_back(type.count);
    for (const StockSize& size : instance.stock) in_stock_.push_back(size.count);
    for (SheetPattern& pattern : start) cut(std::move(pattern));
  }

  /// False once no piece or no stock is left.
  bool add_pattern(Work& spent) {
    constexpr Work kWorkPerPiece = 30;
    SheetPattern best;
    double least = 0;
    for (std::uint32_t stock = 0; stock < in_stock_.size(); ++stock) {
      SheetPattern pattern = fill(stock);
      spent += kWorkPerPiece * (1 + pattern.pieces.size());
      if (pattern.pieces.empty()) continue;
      const double dearness = static_cast<double>(instance().stock[stock].price) /
                              static_cast<double>(area_of(instance().types, pattern.pieces));
      if (!best.pieces.empty() && dearness >= least) continue;
      best = std::move(pattern);
      least = dearness;
    }
    if (best.pieces.empty()) return false;
    best.count = most_copies(best);
    cut(std::move(best));
    return true;
  }

  [[nodiscard]] const SheetLayout& patterns() const { return patterns_; }

 private:
  [[nodiscard]] const StripInstance& instance() const { return *instance_; }

  void take(std::uint32_t type, std::int64_t count) {
    const bool was_left = left_[type] > 0;
    left_[type] -= count;
    if (was_left == (left_[type] > 0)) return;
    for (ShelfPicker& picker : pickers_) picker.set(type, !was_left);
  }

  /// Flat if any is.
  [[nodiscard]] std::optional<Piece> pick(Length x, Length y, Length right, Length top) const {
    for (const bool rotated : {false, true}) {
      if (const auto type = pickers_[int{rotated}].tallest_within(right - x, top - y))
        return Piece{x, y, *type, rotated};
    }
    return std::nullopt;
  }

  /// With one stage of cuts a shelf has one piece; with three, pieces stand on one another.
  SheetPattern fill(std::uint32_t stock) {
    SheetPattern pattern{stock, {}};
    const StockSize& size = instance().stock[stock];
    const int stages = instance().stages;
    const auto place = [&](const std::optional<Piece>& piece) {
      if (!piece) return false;
      take(piece->type, 1);
      pattern.pieces.push_back(*piece);
      return true;
    };
    const auto top = [&] { return top_of(instance(), pattern.pieces.back()); };
    const auto right = [&] { return right_of(instance(), pattern.pieces.back()); };
    for (Length y = 0; in_stock_[stock] > 0 && place(pick(0, y, size.width, size.height));) {
      const Length ceiling = top();
      for (Length x = right(); stages != 1 && place(pick(x, y, size.width, ceiling));) {
        const Length left = std::exchange(x, right());
        while (stages != 2 && place(pick(left, top(), x, ceiling))) continue;
      }
      y = ceiling;
    }
    for (const Piece& piece : pattern.pieces) take(piece.type, -1);
    return pattern;
  }

  std::int64_t most_copies(const SheetPattern& pattern) {
    std::int64_t count = in_stock_[pattern.stock];
    for (const Piece& piece : pattern.pieces)
      count = std::min(count, left_[piece.type] / ++each_[piece.type]);
    for (const Piece& piece : pattern.pieces) each_[piece.type] = 0;
    return count;
  }

  void cut(SheetPattern pattern) {
    for (const Piece& piece : pattern.pieces) take(piece.type, pattern.count);
    in_stock_[pattern.stock] -= pattern.count;
    patterns_.push_back(std::move(pattern));
  }

  const StripInstance* instance_;
  std::array<ShelfPicker, 2> pickers_;  ///< Flat, and turned.
  std::vector<std::int64_t> left_;
  std::vector<std::int64_t> each_;  ///< All 0, but while a pattern is counted.
  std::vector<std::int64_t> in_stock_;
  SheetLayout patterns_;
};

class Shelves final : public Engine {
 public:
  explicit Shelves(Incumbent& incumbent)
      : incumbent_(&incumbent), shelver_(incumbent.instance(), {}) {}

  Work step(Work budget) override {
    Work spent = 0;
    while (spent < budget && !finished_) finished_ = !shelver_.add_pattern(spent);
    if (finished_) incumbent_->offer(layout_of(shelver_.patterns()));
    return spent;
  }

  [[nodiscard]] bool finished() const override { return finished_; }

 private:
  Incumbent* incumbent_;
  Shelver shelver_;
  bool finished_ = false;
};

}  // namespace

SheetLayout top_up(const StripInstance& instance, SheetLayout patterns) {
  Shelver shelver(instance, std::move(patterns));
  for (Work spent = 0; shelver.add_pattern(spent);) continue;
  return shelver.patterns();
}

std::unique_ptr<Engine> make_shelves(Incumbent& incumbent) {
  return std::make_unique<Shelves>(incumbent);
}

}  // namespace packproof
