#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace packproof {

void append_utf8(std::string& text, std::uint32_t code);

/// Removes the first character, if it is well-formed UTF-8. Requires some text.
std::optional<std::uint32_t> take_character(std::string_view& text);

[[nodiscard]] bool is_utf8(std::string_view text);

[[nodiscard]] bool starts_with_letter(std::string_view text);

/// For Latin-1 and Cyrillic. It stops at a character that is cut off.
[[nodiscard]] std::string lower_case(std::string_view text);

/// Removes the prefix if `text` has it.
bool take_prefix(std::string_view& text, std::string_view prefix);

[[nodiscard]] std::string_view skip_blanks(std::string_view text);
[[nodiscard]] std::string_view trim(std::string_view text);

/// Removes the first part from `text`, up to a separator, and returns it without the separator.
std::string_view take_until(std::string_view& text, char separator);

/// Removes the first run of non-blank characters from `text` and returns it. Empty at the end.
std::string_view take_word(std::string_view& text);

/// Reads a whole number in [least, most]. The InputError for anything else calls it `what`.
[[nodiscard]] std::uint64_t parse_whole(std::string_view text, std::string_view what,
                                        std::uint64_t least, std::uint64_t most);

/// `value` with exactly this many decimals.
[[nodiscard]] std::string fixed(double value, int decimals);

/// `value` with at most this many decimals: no zeros at the end.
[[nodiscard]] std::string rounded(double value, int decimals);

/// With a capital for a first letter from a to z.
[[nodiscard]] std::string capitalised(std::string text);

/// A message as a sentence: with a capital and a full stop.
[[nodiscard]] std::string sentence(std::string message);

/// A for 0, Z for 25, AA for 26.
[[nodiscard]] std::string letters_for(std::size_t number);

/// 75032 as "75,032".
[[nodiscard]] std::string grouped(std::uint64_t number);

/// "1 item", "1,200 items".
[[nodiscard]] std::string counted(std::uint64_t number, std::string_view noun);

}  // namespace packproof
