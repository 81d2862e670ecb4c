#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "core/model/integers.hpp"

namespace packproof {

/// y, z and x: the order in which corners are compared.
using Triple = std::array<Length, 3>;

/// The empty room above a base, as the largest boxes that fit into it. They may overlap.
class FreeSpaces {
 public:
  /// Spaces too small for `least` in any direction are not kept.
  FreeSpaces(Length width, Length depth, Triple least);

  /// The lowest, then frontmost, then leftmost corner where a box of these sizes fits.
  /// Requires that it fits the base.
  [[nodiscard]] Triple lowest_fit(Triple sizes) const;

  void occupy(Triple corner, Triple sizes);

  [[nodiscard]] std::size_t size() const { return spaces_.size(); }

 private:
  struct Space {
    Triple low;
    Triple high;

    [[nodiscard]] bool holds(Triple sizes) const;
    [[nodiscard]] bool meets(const Space& other) const;
    [[nodiscard]] bool contains(const Space& other) const;
  };

  void keep_if_largest(std::size_t part);

  Triple least_;
  std::vector<Space> spaces_;
  std::vector<Space> parts_;
};

}  // namespace packproof
