#include "tests/support/sheets.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <map>
#include <tuple>
#include <vector>

namespace packproof::test {
namespace {

class GuillotineBruteForce {
 public:
  explicit GuillotineBruteForce(const SheetInstance& instance)
      : stock_(instance.stock), stages_(std::min(instance.stages, 8)) {
    for (const ItemType& type : instance.types) pieces_.insert(pieces_.end(), type.count, type);
  }

  std::optional<Cost> solve() { return cheapest((1U << pieces_.size()) - 1); }

 private:
  std::optional<Cost> cheapest(unsigned set) {
    if (set == 0) return 0;
    std::optional<Cost> best;
    for (unsigned some = set; 2 * some > set; some = (some - 1) & set) {
      for (StockSize& size : stock_) {
        if (size.count == 0 || !(fits(some, {size.width, size.height}, 0, stages_) ||
                                 fits(some, {size.width, size.height}, 1, stages_)))
          continue;
        --size.count;
        if (const auto rest = cheapest(set ^ some))
          best = std::min(best.value_or(*rest + size.price), *rest + size.price);
        ++size.count;
      }
    }
    return best;
  }

  /// The first of the stages cuts across this axis.
  bool fits(unsigned set, std::array<Length, 2> room, int axis, int stages) {
    if (std::has_single_bit(set)) {
      const ItemType& piece = pieces_[std::countr_zero(set)];
      return (piece.width <= room[0] && piece.height <= room[1]) ||
             (piece.may_rotate && piece.height <= room[0] && piece.width <= room[1]);
    }
    if (stages == 0) return false;
    const std::tuple key(set, room, axis, stages);
    if (const auto known = known_.find(key); known != known_.end()) return known->second;
    bool found = fits(set, room, 1 - axis, stages - 1);
    for (unsigned some = (set - 1) & set; some > 0 && !found; some = (some - 1) & set) {
      std::array<Length, 2> first = room;
      std::array<Length, 2> second = room;
      for (first[axis] = 1; first[axis] < room[axis] && !found; ++first[axis]) {
        second[axis] = room[axis] - first[axis];
        found = fits(some, first, 1 - axis, stages - 1) && fits(set ^ some, second, axis, stages);
      }
    }
    return known_[key] = found;
  }

  std::vector<StockSize> stock_;
  int stages_;
  std::vector<ItemType> pieces_;
  std::map<std::tuple<unsigned, std::array<Length, 2>, int, int>, bool> known_;
};

/// Left, bottom, right and top.
using Edges = std::array<Length, 4>;

/// Pieces that overlap can never be parted.
bool can_be_parted(std::vector<Edges> pieces, int axis, int stages, bool must_cut = false) {
  if (pieces.size() <= 1) return true;
  if (stages == 0) return false;
  std::sort(pieces.begin(), pieces.end(),
            [axis](const Edges& a, const Edges& b) { return a[axis] < b[axis]; });
  std::vector<std::vector<Edges>> bands;
  Length end = 0;
  for (const Edges& piece : pieces) {
    if (piece[axis] >= end) bands.emplace_back();
    bands.back().push_back(piece);
    end = std::max(end, piece[axis + 2]);
  }
  return !(must_cut && bands.size() == 1) &&
         std::all_of(bands.begin(), bands.end(), [&](const auto& band) {
           return can_be_parted(band, 1 - axis, stages - 1, true);
         });
}

}  // namespace

SheetInstance tiny_sheet_instance(Random& random, bool rotation) {
  SheetInstance instance;
  instance.stages = std::array{1, 2, 3, kAnyStages}[random.below(4)];
  for (std::int64_t left = random.between(1, 3); left > 0; --left) {
    instance.stock.push_back({random.between(4, 7), random.between(4, 7),
                              random.chance(0.5) ? random.between(1, 2) : kMaxPieces,
                              random.between(0, 9)});
  }
  for (std::int64_t left = random.between(2, 6); left > 0; left -= instance.types.back().count) {
    instance.types.push_back(
        {random.between(1, 5), random.between(1, 5),
         static_cast<std::int32_t>(random.chance(0.3) ? random.between(1, left) : 1),
         rotation && random.chance(0.8)});
  }
  return instance;
}

std::optional<Cost> brute_force_guillotine_cost(const SheetInstance& instance) {
  return GuillotineBruteForce(instance).solve();
}

std::string sawing_fault(const SheetInstance& instance, const SheetLayout& layout) {
  SheetInstance left = instance;
  for (const SheetPattern& pattern : layout) {
    StockSize& size = left.stock[pattern.stock];
    if (pattern.count < 1 || (size.count -= pattern.count) < 0) return "the stock runs out";
    std::vector<Edges> pieces;
    for (const Piece& piece : pattern.pieces) {
      ItemType& type = left.types[piece.type];
      type.count -= static_cast<std::int32_t>(pattern.count);
      if (piece.rotated && !type.may_rotate) return "a piece is turned";
      pieces.push_back({piece.x, piece.y, piece.x + (piece.rotated ? type.height : type.width),
                        piece.y + (piece.rotated ? type.width : type.height)});
      if (std::min(piece.x, piece.y) < 0 || pieces.back()[2] > size.width ||
          pieces.back()[3] > size.height)
        return "a piece sticks out";
    }
    if (!can_be_parted(pieces, 0, instance.stages) && !can_be_parted(pieces, 1, instance.stages))
      return "a sheet cannot be cut";
  }
  const bool exact = std::all_of(left.types.begin(), left.types.end(),
                                 [](const ItemType& type) { return type.count == 0; });
  return exact ? "none" : "the pieces differ";
}

}  // namespace packproof::test
