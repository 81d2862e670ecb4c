#pragma once

#include <cstdint>
#include <string>

namespace packproof::ui {

/// A message to the user. An error stays until it is dismissed or the user moves on.
struct Notice {
  /// What its button does, if it has one.
  enum class Offer : std::uint8_t { kNothing, kProjectFile, kUndoDelete };

  std::string text;
  bool error = false;
  double since = 0;
  Offer offer = Offer::kNothing;
  bool outlasts_edits = false;

  /// How long one that is no error stays: long enough to read, and to reach its button.
  [[nodiscard]] double seconds() const {
    return (offer == Offer::kNothing ? 4 : 10) + static_cast<double>(text.size()) / 20;
  }
};

}  // namespace packproof::ui
