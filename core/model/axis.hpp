#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace packproof {

/// x, y and z: across a strip, along it, and from the front to the back.
enum class Axis : std::uint8_t { kAcross, kAlong, kDeep };

/// Of the two in a plane.
[[nodiscard]] constexpr Axis other_axis(Axis axis) {
  return axis == Axis::kAcross ? Axis::kAlong : Axis::kAcross;
}

/// The `width`, `height` or `depth` of an item, a placement or a row of a list.
template <typename Sized>
[[nodiscard]] constexpr auto& size_on(Axis axis, Sized& sized) {
  constexpr std::array kMembers{&Sized::width, &Sized::height, &Sized::depth};
  return sized.*kMembers[static_cast<std::size_t>(axis)];
}

/// The `width` or `depth` of what a job, or a form for one, packs into.
template <typename Container>
[[nodiscard]] constexpr auto& container_on(Axis axis, Container& container) {
  return axis == Axis::kDeep ? container.depth : container.width;
}

/// What options and project files call such a size.
[[nodiscard]] constexpr std::string_view size_key(Axis axis) {
  constexpr std::array<std::string_view, 3> kKeys = {"width", "height", "depth"};
  return kKeys[static_cast<std::size_t>(axis)];
}

}  // namespace packproof
