#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/unit.hpp"

namespace packproof {

/// What a column holds. Among words for the same purpose, the surer comes first.
enum class Role : std::uint8_t {
  kWidth,
  kHeight,
  kDepth,
  kLength,  ///< Whichever of the three the others leave.
  kSize,    ///< All sizes in one cell, as 600x400; for bins and machines, the one size.
  kQuantity,
  kRotate,
  kLocked,  ///< The opposite of kRotate.
  kLabel,
  kRemark,  ///< A label, if there is no other.
  kSerial,  ///< A number or code of the row, which is left out.
  kSkip,
};

struct Column {
  Role role = Role::kSkip;
  Unit unit = Unit::kNone;
};

[[nodiscard]] inline bool is_size(Role role) {
  return role <= Role::kSize;
}

/// What a heading such as "Cut width (mm)" or "Кол-во, шт" says.
[[nodiscard]] Column column_headed(std::string_view heading);

/// Reads the option `columns`, such as "label,width,height,skip,quantity". Throws InputError.
[[nodiscard]] std::vector<Column> parse_columns(std::string_view text);
[[nodiscard]] std::string columns_text(const std::vector<Column>& columns);

/// Reads yes, no, 1, 0, да, ні and the like. Nothing for other text.
[[nodiscard]] std::optional<bool> parse_yes_or_no(std::string_view text);

/// Whether a cell names a row of totals.
[[nodiscard]] bool says_total(std::string_view cell);

}  // namespace packproof
