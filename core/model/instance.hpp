#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/model/axis.hpp"
#include "core/model/integers.hpp"

namespace packproof {

/// All pieces of one size, which the solvers need not tell apart.
struct ItemType {
  Length width = 0;
  Length height = 0;
  std::int32_t count = 1;
  bool may_rotate = false;
  /// How many of the pieces the user listed as height × width. Only for a type that may rotate.
  std::int32_t listed_turned = 0;
  Length depth = 1;         ///< Only a box has another.
  bool may_swivel = false;  ///< A box may exchange its width and depth, but never `may_rotate`.

  [[nodiscard]] Area area() const { return Area{width} * height; }
  [[nodiscard]] Length placed_width(bool rotated) const {
    if (!rotated) return width;
    return may_swivel ? depth : height;
  }
  [[nodiscard]] Length placed_height(bool rotated) const {
    return rotated && !may_swivel ? width : height;
  }
  [[nodiscard]] Length placed_depth(bool rotated) const {
    return rotated && may_swivel ? width : depth;
  }
  [[nodiscard]] Length least_width() const { return may_rotate ? std::min(width, height) : width; }
  [[nodiscard]] Length least_height() const {
    return may_rotate ? std::min(width, height) : height;
  }

  friend bool operator==(const ItemType&, const ItemType&) = default;
};

/// The same types with their axes exchanged.
[[nodiscard]] std::vector<ItemType> exchanged(std::vector<ItemType> types);

[[nodiscard]] std::int64_t piece_count(const std::vector<ItemType>& types);
[[nodiscard]] Area total_area(const std::vector<ItemType>& types);

/// Strip packing as the solvers see it: whole numbers, no labels, no kerf and no margin.
///
/// Every type fits the width as it stands. One that may rotate is not square and fits turned too.
struct StripInstance {
  Length width = 0;
  std::vector<ItemType> types;
  std::optional<Axis> bins_axis = std::nullopt;  ///< As in the StripForm that it came by.
  bool has_depth = false;
  Length depth = 1;

  [[nodiscard]] bool any_rotation() const {
    return std::any_of(types.begin(), types.end(),
                       [](const ItemType& type) { return type.may_rotate; });
  }
  [[nodiscard]] std::int64_t piece_count() const { return packproof::piece_count(types); }
  [[nodiscard]] Area total_area() const { return packproof::total_area(types); }

  friend bool operator==(const StripInstance&, const StripInstance&) = default;
};

/// One piece of a type at its lower left corner.
struct Piece {
  Length x = 0;
  Length y = 0;
  std::uint32_t type = 0;
  bool rotated = false;
  Length z = 0;

  friend bool operator==(const Piece&, const Piece&) = default;
};

/// Pieces of a StripInstance that do not overlap, in any order.
using Layout = std::vector<Piece>;

[[nodiscard]] inline Length top_of(const StripInstance& instance, const Piece& piece) {
  return piece.y + instance.types[piece.type].placed_height(piece.rotated);
}

[[nodiscard]] inline Length right_of(const StripInstance& instance, const Piece& piece) {
  return piece.x + instance.types[piece.type].placed_width(piece.rotated);
}

[[nodiscard]] Length height_of(const StripInstance& instance, const Layout& layout);

/// Exchanges the axes of a layout, to match exchanged types or to come back from them.
void transpose(Layout& layout);

}  // namespace packproof
