#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/model/integers.hpp"

namespace packproof {

/// A height below which an instance has no layout.
struct Bound {
  std::string_view name;    ///< The key in `packproof bounds --json`.
  std::string_view title;   ///< The same for people.
  std::string_view reason;  ///< Why it holds, in a sentence for a newcomer.
  Length height = 0;
  /// The types whose pieces force the height, for the UI to draw. Empty if it takes all of them.
  std::vector<std::uint32_t> witness = {};
};

}  // namespace packproof
