#pragma once

#include <cstddef>
#include <optional>

namespace packproof::ui {

/// The next of `count` choices, or the one before, going round at the ends. From no choice it is
/// the first, or the last.
[[nodiscard]] constexpr std::size_t cycled(std::optional<std::size_t> choice, std::size_t count,
                                           bool backward) {
  return backward ? (choice.value_or(0) + count - 1) % count
                  : (choice.value_or(count - 1) + 1) % count;
}

}  // namespace packproof::ui
