#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace packproof {

// What laying out users' text has to know of the world's scripts. The shapes of the letters are
// left to whoever draws them.

/// Invisible. What follows it is not drawn into the right-to-left text before it.
constexpr std::string_view kLeftToRightMark = "\u200E";

/// Whether there is a letter of Arabic, Hebrew or another script that runs from the right.
[[nodiscard]] bool has_right_to_left(std::string_view text);

/// Whether the first letter is one, which sets the direction of a whole label or paragraph.
[[nodiscard]] bool starts_right_to_left(std::string_view text);

/// Keeps a label that runs from the right from reordering the numbers beside it.
[[nodiscard]] std::string isolated(const std::string& label);

/// Where each cluster ends, in bytes. A cluster is what a reader takes for one character: a letter
/// with its marks, an Indic conjunct, a flag, a joined emoji. This follows Unicode's UAX #29 for
/// the scripts in wide use, without its tables.
[[nodiscard]] std::vector<std::size_t> cluster_ends(std::string_view text);

using TextWidth = std::function<double(std::string_view)>;

/// Where a line may end.
enum class Break : unsigned char {
  kWord,     ///< At a space, after a hyphen or the like, and between East Asian letters.
  kCluster,  ///< Also inside a word.
};

/// The longest start of `text` that is at most `room` wide with `suffix` behind it. It may be
/// empty, and has no space at its end.
[[nodiscard]] std::string_view fitting_start(std::string_view text, Break where, double room,
                                             const TextWidth& width, std::string_view suffix = {});

}  // namespace packproof
