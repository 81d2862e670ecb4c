#include "tests/support/sheets.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <map>
#include <tuple>
#include <utility>
#include <vector>

namespace packproof::test {
namespace {

class SheetBruteForce {
 public:
  explicit SheetBruteForce(const StripInstance& instance)
      : stock_(instance.stock),
        guillotine_(instance.guillotine),
        stages_(instance.stages == 0 ? 8 : instance.stages) {
    for (const ItemType& type : instance.types) pieces_.insert(pieces_.end(), type.count, type);
  }

  Optimum solve() { return best_for(all()); }

  bool holds_all(Length width, Length height) { return holds(all(), {width, height}); }

 private:
  [[nodiscard]] unsigned all() const { return (1U << pieces_.size()) - 1; }

  /// The last piece is left out, or shares a sheet with some of the others.
  Optimum best_for(unsigned set) {
    if (set == 0) return {};
    const unsigned last = std::bit_floor(set);
    Optimum best = best_for(set ^ last);
    best.left_out += area(last);
    for (unsigned some = set; some >= last; some = (some - 1) & set) {
      for (StockSize& size : stock_) {
        if (size.count == 0 || !holds(some, {size.width, size.height})) continue;
        --size.count;
        const Optimum rest = best_for(set ^ some);
        if (std::pair(rest.left_out, rest.cost + size.price) < std::pair(best.left_out, best.cost))
          best = {rest.left_out, rest.cost + size.price};
        ++size.count;
      }
    }
    return best;
  }

  [[nodiscard]] Length area(unsigned set) const {
    Length sum = 0;
    for (std::size_t piece = 0; piece < pieces_.size(); ++piece)
      sum += (set >> piece & 1U) * pieces_[piece].width * pieces_[piece].height;
    return sum;
  }

  bool holds(unsigned set, std::array<Length, 2> room) {
    if (area(set) > room[0] * room[1]) return false;
    if (guillotine_) return fits(set, room, 0, stages_) || fits(set, room, 1, stages_);
    const auto [entry, is_new] = known_.try_emplace({set, room, 0, -1}, false);
    if (!is_new) return entry->second;
    std::vector<Length> tops(static_cast<std::size_t>(room[0]));
    return entry->second = fills(set, tops, room[1], room[0] * room[1] - area(set));
  }

  /// The lowest free cell stays empty, or is the corner of a piece.
  bool fills(unsigned set, std::vector<Length>& tops, Length height, Length spare) {
    if (set == 0 || spare < 0) return spare >= 0;
    const auto cell = std::min_element(tops.begin(), tops.end());
    const Length y = *cell;
    const Length gap = std::find_if(cell, tops.end(), [y](Length top) { return top != y; }) - cell;
    const auto covered = [&](unsigned rest, Length across, Length up, Length lost) {
      if (across > gap || y + up > height) return false;
      std::fill_n(cell, across, y + up);
      const bool found = fills(rest, tops, height, spare - lost);
      std::fill_n(cell, across, y);
      return found;
    };
    for (std::size_t index = 0; index < pieces_.size(); ++index) {
      if ((set >> index & 1U) != 0 && pieces_[index].least_height() > height - y) return false;
    }
    for (std::size_t index = 0; index < pieces_.size(); ++index) {
      const ItemType& piece = pieces_[index];
      const unsigned rest = set ^ 1U << index;
      if (rest < set && (covered(rest, piece.width, piece.height, 0) ||
                         (piece.may_rotate && covered(rest, piece.height, piece.width, 0))))
        return true;
    }
    return covered(set, 1, 1, 1);
  }

  /// The first of the stages cuts across this axis.
  bool fits(unsigned set, std::array<Length, 2> room, int axis, int stages) {
    if (std::has_single_bit(set)) {
      const ItemType& piece = pieces_[std::countr_zero(set)];
      return (piece.width <= room[0] && piece.height <= room[1]) ||
             (piece.may_rotate && piece.height <= room[0] && piece.width <= room[1]);
    }
    if (stages == 0 || area(set) > room[0] * room[1]) return false;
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
  bool guillotine_;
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

/// Without the solvers' Scaling: each piece and each sheet grows by a kerf.
StripInstance with_kerf(const Job& job) {
  const bool bars = job.problem->has_one_size();
  const auto grown = [&](Measure size) { return (size + job.kerf).numerator(); };
  StripInstance instance{.types = {}, .guillotine = job.guillotine || bars, .stages = job.stages};
  for (const Item& item : job.items)
    instance.types.push_back({grown(item.width), bars ? 1 : grown(item.height),
                              static_cast<std::int32_t>(item.quantity), item.may_rotate});
  for (const Stock& stock : job.stock)
    instance.stock.push_back(
        {grown(stock.width - job.margin * 2), bars ? 1 : grown(stock.height - job.margin * 2),
         stock.count.value_or(kMaxPieces), stock.price.value_or(1).numerator()});
  return instance;
}

/// Four pieces round a hole, which fit the first sheet, and seldom by guillotine cuts.
void add_pinwheel(Random& random, StripInstance& instance, bool rotation) {
  const StockSize& size = instance.stock.front();
  const Length left = random.between(1, size.width - 2);
  const Length right = random.between(left + 1, size.width - 1);
  const Length low = random.between(1, size.height - 2);
  const Length high = random.between(low + 1, size.height - 1);
  instance.types = {{right, low, 1, rotation},
                    {size.width - right, high, 1, rotation},
                    {size.width - left, size.height - high, 1, rotation},
                    {left, size.height - low, 1, rotation}};
}

}  // namespace

StripInstance tiny_sheet_instance(Random& random, bool rotation) {
  StripInstance instance;
  instance.guillotine = true;
  instance.stages = static_cast<int>(random.below(4));
  for (std::int64_t left = random.between(1, 3); left > 0; --left) {
    instance.stock.push_back({random.between(4, 7), random.between(4, 7),
                              random.chance(0.5) ? random.between(1, 2) : kMaxPieces,
                              random.between(0, 9)});
  }
  if (random.chance(0.2)) add_pinwheel(random, instance, rotation);
  for (std::int64_t left = random.between(2, 6) - instance.piece_count(); left > 0;
       left -= instance.types.back().count) {
    instance.types.push_back(
        {random.between(1, 5), random.between(1, 5),
         static_cast<std::int32_t>(random.chance(0.3) ? random.between(1, left) : 1),
         rotation && random.chance(0.8)});
  }
  return instance;
}

Job tiny_stock_job(Random& random, const Problem& problem, bool rotation) {
  const bool bars = problem.has_one_size();
  const StripInstance instance = tiny_sheet_instance(random, rotation && !bars);
  Job job{&problem, 0, {}, random.chance(0.2) ? 1 : 0, random.chance(0.2) ? 1 : 0};
  job.guillotine = !bars && random.chance(0.55);
  job.stages = job.guillotine ? instance.stages : 0;
  // A kerf comes out of the sizes, so that the pieces still fit as tightly.
  const auto less_kerf = [&](Length size) { return std::max<Measure>(1, size - job.kerf); };
  for (const StockSize& size : instance.stock) {
    job.stock.push_back({less_kerf(bars ? size.width * size.height : size.width) + job.margin * 2,
                         bars ? 0 : less_kerf(size.height) + job.margin * 2, std::nullopt,
                         size.price});
    if (size.count < kMaxPieces) job.stock.back().count = size.count;
  }
  for (const ItemType& type : instance.types) {
    const Item item{less_kerf(bars ? 1 + type.width * type.height : type.width),
                    bars ? 0 : less_kerf(type.height), type.count, type.may_rotate};
    if (stock_misfit(job, item).empty()) job.items.push_back(item);
  }
  return job.items.empty() ? tiny_stock_job(random, problem, rotation) : job;
}

Optimum brute_force_stock(const StripInstance& instance) {
  return SheetBruteForce(instance).solve();
}

Optimum brute_force_stock(const Job& job) {
  return brute_force_stock(with_kerf(job));
}

Length area_left_out(const Job& job, const Plan& plan) {
  const StripInstance instance = with_kerf(job);
  Length area = 0;
  for (const auto& [item, quantity] : plan.unplaced)
    area += instance.types[item].width * instance.types[item].height * quantity;
  return area;
}

Length brute_force_sawn_height(const Job& job) {
  SheetBruteForce search(with_kerf(job));
  const Length border = (job.margin * 2 - job.kerf).numerator();
  Length height = 1;
  while (!search.holds_all(job.width.numerator() - border, height)) ++height;
  return height + border;
}

std::string sawing_fault(const StripInstance& instance, const SheetLayout& layout) {
  StripInstance left = instance;
  for (const SheetPattern& pattern : layout) {
    StockSize& size = left.stock[pattern.stock];
    if (pattern.count < 1 || (size.count -= pattern.count) < 0) return "the stock runs out";
    std::vector<Edges> pieces;
    for (const Piece& piece : pattern.pieces) {
      ItemType& type = left.types[piece.type];
      type.count -= static_cast<std::int32_t>(pattern.count);
      if (piece.rotated && !type.may_rotate) return "a piece is turned";
      const auto [across, along] =
          piece.rotated ? std::pair(type.height, type.width) : std::pair(type.width, type.height);
      pieces.push_back({piece.x, piece.y, piece.x + across, piece.y + along});
      if (std::min(piece.x, piece.y) < 0 || pieces.back()[2] > size.width ||
          pieces.back()[3] > size.height)
        return "a piece sticks out";
    }
    const int stages = instance.stages == 0 ? kMaxStages : instance.stages;
    if (!can_be_parted(pieces, 0, stages) && !can_be_parted(pieces, 1, stages))
      return "a sheet cannot be cut";
  }
  const bool exact = std::all_of(left.types.begin(), left.types.end(),
                                 [](const ItemType& type) { return type.count == 0; });
  return exact ? "none" : "the pieces differ";
}

}  // namespace packproof::test
