#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/import/vocabulary.hpp"
#include "core/model/unit.hpp"

namespace packproof {

/// What a column holds.
enum class Role : std::uint8_t {
  kWidth,
  kHeight,
  kDepth,
  kLength,  ///< Whichever of the three the others leave.
  kSize,    ///< All sizes in one cell, as 600x400; for bins and machines, the one size.
  kQuantity,
  kRotate,
  kLocked,  ///< The opposite of kRotate.
  kGrain,
  kMaterial,  ///< Several of these and of the next are joined, as far as they tell parts apart.
  kThickness,
  kEnabled,
  kDisabled,
  kKind,        ///< Whether the row is a part, stock or a band.
  kLengthEdge,  ///< A band on an edge that is as long as the length or the height.
  kWidthEdge,
  kEdges,    ///< All in one cell.
  kPrice,    ///< Of a row of stock.
  kNesting,  ///< PackingSolver's overlap of two pieces, which is the kerf if it is negative.
  kLabel,
  kSerial,  ///< A number or code of the row, which is left out.
  kSkip,
};

struct Column {
  Role role = Role::kSkip;
  Unit unit = Unit::kNone;
  bool is_length = false;  ///< It was kLength before it got one of the three sizes.
};

[[nodiscard]] inline bool is_size(Role role) {
  return role <= Role::kSize;
}

/// Whether it says what is packed, so that a cell of it must not be lost or doubled.
[[nodiscard]] inline bool shapes_items(Role role) {
  return role <= Role::kGrain;
}

/// What a heading says by itself.
struct Heading {
  // Of two headings for one role the surer wins.
  static constexpr int kHint = 1;  ///< Only if nothing else has the role.
  static constexpr int kWord = 2;  ///< It has the word among others.
  static constexpr int kExact = 4;
  static constexpr int kPreferred = 5;  ///< The size to cut, or the total quantity.

  Role role = Role::kSkip;
  int sureness = 0;
  Unit unit = Unit::kNone;
  Languages languages = 0;  ///< In which it has that role.
  /// What it is in other languages, or if the values do not suit the first role.
  Role other_role = Role::kSkip;
  Languages other_languages = 0;
  bool harmless = false;  ///< It is known, and has no bearing on a plan.
};

/// Reads a heading such as "Cut width (mm)" or "Кол-во, шт".
[[nodiscard]] Heading column_headed(std::string_view text);

/// As the option `columns` has it: "width" or "length-edge".
[[nodiscard]] std::string_view name_of(Role role);

/// Reads the option `columns`, such as "label,width,height,skip,quantity". Throws InputError.
[[nodiscard]] std::vector<Column> parse_columns(std::string_view text);
[[nodiscard]] std::string columns_text(const std::vector<Column>& columns);

/// Whether a cell names a row of totals.
[[nodiscard]] bool says_total(std::string_view cell);

}  // namespace packproof
