#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "core/model/instance.hpp"

namespace packproof {

/// What pieces are sorted by, largest first.
enum class Order : std::uint8_t { kArea, kHeight, kWidth, kPerimeter };
constexpr std::array<std::string_view, 4> kOrderNames = {"area", "height", "width", "perimeter"};

[[nodiscard]] Area size_by(Order order, const ItemType& type);

/// The type of each piece.
[[nodiscard]] std::vector<std::uint32_t> pieces_of(const StripInstance& instance);

/// The same, sorted. Ties go to the wider piece, then to the taller.
[[nodiscard]] std::vector<std::uint32_t> pieces_by(Order order, const StripInstance& instance);

}  // namespace packproof
