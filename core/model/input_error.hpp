#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace packproof {

/// Something the user gave cannot be used. The message says why, in words fit to show.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& message, std::optional<std::size_t> item = std::nullopt)
      : std::runtime_error(message), item_(item) {}

  /// The index of the item at fault, for a caller that knows its line or row.
  [[nodiscard]] std::optional<std::size_t> item() const { return item_; }

 private:
  std::optional<std::size_t> item_;
};

/// The user's text with spaces for control characters.
[[nodiscard]] std::string printable(std::string_view text);

/// The same for a message: shortened, and in quotes.
[[nodiscard]] std::string in_quotes(std::string_view text);

}  // namespace packproof
