#pragma once

#include <cstdint>
#include <vector>

#include "core/model/patterns.hpp"

namespace packproof {

/// Some of an instance's pieces as an instance of their own, which has only their types. Its stock
/// is for the caller to give.
class Excerpt {
 public:
  /// Takes a type for each piece.
  Excerpt(const StripInstance& whole, std::vector<std::uint32_t> pieces);

  /// Those on the sheets, as often as each is cut.
  Excerpt(const StripInstance& whole, const SheetLayout& sheets);

  /// Renumber the types of some pieces.
  [[nodiscard]] Layout into(Layout pieces) const;
  [[nodiscard]] Layout out_of(Layout pieces) const;

  StripInstance instance;

 private:
  std::vector<std::uint32_t> types_;  ///< Of the whole, in order.
};

}  // namespace packproof
