#pragma once

#include <cstdint>

namespace packproof {

/// Which of how many workers a solver is.
struct WorkerId {
  std::uint32_t index = 0;
  std::uint32_t count = 1;

  /// The last worker proves bounds, and passes them to the others.
  [[nodiscard]] bool proves() const { return index + 1 == count; }
};

}  // namespace packproof
