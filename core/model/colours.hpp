#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace packproof {

/// The fill of an item's pieces as 0xRRGGBB, from Paul Tol's "light" scheme, which colour-blind
/// people can tell apart. Dark text is legible on each.
[[nodiscard]] constexpr std::uint32_t item_colour(std::size_t item) {
  constexpr std::array<std::uint32_t, 8> kColours = {0x77AADD, 0xEE8866, 0xEEDD88, 0x44BB99,
                                                     0xFFAABB, 0x99DDFF, 0xBBCC33, 0xC3B1E8};
  return kColours[item % kColours.size()];
}

}  // namespace packproof
