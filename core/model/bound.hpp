#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/integers.hpp"

namespace packproof {

struct Size {
  Length width = 0;
  Length height = 0;
};

/// A height below which an instance has no layout.
struct Bound {
  std::string_view name;    ///< The key in `packproof bounds --json`.
  std::string_view title;   ///< The same for people.
  std::string_view reason;  ///< Why it holds, in a sentence for a newcomer.
  Length height = 0;        ///< 0 if it does not apply.
  /// The types whose pieces force the height, for the UI to draw. Empty if it takes all of them.
  std::vector<std::uint32_t> witness = {};
  /// What was chosen to get it. Any sizes in it are in steps of the solver's grid.
  std::string detail = {};
  /// For a bound that changes sizes: each witness type's new size, in a strip `capacity` wide.
  std::vector<Size> counted_as = {};
  Length capacity = 0;
  std::string sum = {};  ///< The figures behind it, in a sentence that needs no unit.

  [[nodiscard]] bool counts(std::uint32_t type) const {
    return witness.empty() || std::find(witness.begin(), witness.end(), type) != witness.end();
  }
};

/// The first of the highest. Requires at least one.
[[nodiscard]] inline const Bound& strongest(const std::vector<Bound>& bounds) {
  return *std::max_element(bounds.begin(), bounds.end(),
                           [](const Bound& a, const Bound& b) { return a.height < b.height; });
}

}  // namespace packproof
