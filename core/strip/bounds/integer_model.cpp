#include "core/strip/bounds/integer_model.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>
#include <vector>

#include "core/lp/linear_model.hpp"
#include "core/strip/reduce/normal_patterns.hpp"

namespace packproof {
namespace {

constexpr Length kMostTotalHeight = 100'000;
constexpr double kInfinity = LinearModel::kInfinity;
using Terms = std::vector<LinearModel::Term>;

/// A binary variable: this piece stands here, this way round.
struct Position {
  std::size_t piece = 0;
  Length x = 0;
  Length width = 0;
  Length height = 0;
};

class IntegerModel {
 public:
  IntegerModel(const StripInstance& instance, IntegerModelOptions options)
      : instance_(&instance), options_(options) {}

  bool list_positions() {
    const std::vector<ItemType>& types = instance_->types;
    const auto largest = std::max_element(types.begin(), types.end(),
                                          [](auto& a, auto& b) { return a.area() < b.area(); });
    for (std::uint32_t index = 0; index < types.size(); ++index) {
      const auto patterns = normal_patterns(*instance_, index, Axis::kAcross, instance_->width);
      if (!patterns) return false;
      for (std::int32_t copy = 0; copy < types[index].count; ++copy) {
        const bool left_half = options_.mirror && copy == 0 && &types[index] == &*largest;
        if (!add_piece(index, *patterns, left_half)) return false;
      }
    }
    return true;
  }

  std::optional<double> solve() {
    for (std::size_t left = positions_.size(); left > 0; --left) model_.add_column(0, 1);
    const std::size_t height = model_.add_column(1, kInfinity);
    add_assignments();
    add_piles(height);
    if (options_.touching) add_touching();
    if (options_.twins) add_twins();
    return model_.integer_bound(options_.most_nodes, options_.seconds);
  }

 private:
  bool add_piece(std::uint32_t index, const SubsetSums& patterns, bool left_half) {
    const ItemType& type = instance_->types[index];
    for (const bool rotated : {false, true}) {
      if (rotated && !type.may_rotate) continue;
      const Length room = instance_->width - type.placed_width(rotated);
      const Length last = left_half ? room / 2 : room;
      for (auto x = patterns.first_from(0); x && *x <= last; x = patterns.first_from(*x + 1)) {
        if (positions_.size() == options_.most_variables) return false;
        positions_.push_back(
            {type_of_.size(), *x, type.placed_width(rotated), type.placed_height(rotated)});
      }
    }
    type_of_.push_back(index);
    return true;
  }

  void add_assignments() {
    std::vector<Terms> rows(type_of_.size());
    for (std::size_t at = 0; at < positions_.size(); ++at)
      rows[positions_[at].piece].push_back({at, 1});
    for (Terms& row : rows) model_.add_row(1, 1, std::move(row));
  }

  void add_piles(std::size_t height) {
    std::map<Length, Terms> piles;
    for (const Position& position : positions_) piles[position.x] = {{height, -1}};
    for (std::size_t at = 0; at < positions_.size(); ++at) {
      const Position& position = positions_[at];
      const auto end = piles.lower_bound(position.x + position.width);
      for (auto pile = piles.find(position.x); pile != end; ++pile)
        pile->second.push_back({at, static_cast<double>(position.height)});
    }
    for (auto& pile : piles) model_.add_row(-kInfinity, 0, std::move(pile.second));
  }

  void add_touching() {
    std::map<Length, std::vector<std::size_t>> ending;
    for (std::size_t at = 0; at < positions_.size(); ++at)
      ending[positions_[at].x + positions_[at].width].push_back(at);
    for (std::size_t at = 0; at < positions_.size(); ++at) {
      if (positions_[at].x == 0) continue;
      Terms row = {{at, -1}};
      for (const std::size_t other : ending[positions_[at].x]) {
        if (positions_[other].piece != positions_[at].piece) row.push_back({other, 1});
      }
      model_.add_row(0, kInfinity, std::move(row));
    }
  }

  /// Twice the middle of each piece is at most that of its next twin, to agree with the mirror.
  void add_twins() {
    constexpr Length kWidest = 100'000;
    if (instance_->width > kWidest) return;
    std::vector<Terms> rows(type_of_.size() + 1);
    for (std::size_t at = 0; at < positions_.size(); ++at) {
      const Position& position = positions_[at];
      const auto middle = static_cast<double>(2 * position.x + position.width);
      rows[position.piece].push_back({at, middle});
      rows[position.piece + 1].push_back({at, -middle});
    }
    for (std::size_t piece = 1; piece < type_of_.size(); ++piece) {
      if (type_of_[piece] == type_of_[piece - 1])
        model_.add_row(0, kInfinity, std::move(rows[piece]));
    }
  }

  const StripInstance* instance_;
  IntegerModelOptions options_;
  std::vector<std::uint32_t> type_of_;
  std::vector<Position> positions_;
  LinearModel model_;
};

}  // namespace

std::optional<Length> integer_model_bound(const StripInstance& instance,
                                          IntegerModelOptions options) {
  Area total = 0;
  for (const ItemType& type : instance.types)
    total += Area{std::max(type.height, type.placed_height(type.may_rotate))} * type.count;
  if (total > kMostTotalHeight) return std::nullopt;
  IntegerModel model(instance, options);
  const std::optional<double> bound = model.list_positions() ? model.solve() : std::nullopt;
  if (!bound) return std::nullopt;
  constexpr double kDoubt = 0.01;
  return std::max<Length>(0, static_cast<Length>(std::ceil(*bound - kDoubt)));
}

}  // namespace packproof
