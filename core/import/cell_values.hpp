#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace packproof {

// What cells say besides numbers. Each gives nothing for text that it does not know.

/// Reads yes, no, 1, 0, ✓, да, ні and the like.
[[nodiscard]] std::optional<bool> parse_yes_or_no(std::string_view text);

/// Which of a part's sizes must follow the stock's length.
enum class Grain : std::uint8_t { kNone, kAlong, kAcross };

/// A word, a letter or a sign for a direction; or the same one for each copy, as in "L,L".
[[nodiscard]] std::optional<Grain> parse_direction(std::string_view text);

enum class RowKind : std::uint8_t { kPart, kStock, kBanding };

[[nodiscard]] std::optional<RowKind> parse_row_kind(std::string_view text);

/// Without the ~ or ≈ that some programs put before a rounded size.
[[nodiscard]] std::string_view without_about(std::string_view text);

}  // namespace packproof
