#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace packproof {

/// What a job's numbers count. It only names them: no solver reads it. Links and saved work store
/// these numbers.
enum class Unit : std::uint8_t { kNone, kMillimetre, kCentimetre, kMetre, kInch, kFoot };

constexpr std::array<std::string_view, 6> kUnitNames = {"", "mm", "cm", "m", "in", "ft"};

[[nodiscard]] constexpr std::string_view name_of(Unit unit) {
  return kUnitNames[static_cast<std::size_t>(unit)];
}

/// In tenths of a millimetre, of which each is a whole number. Requires a unit.
[[nodiscard]] constexpr std::int64_t length_of(Unit unit) {
  constexpr std::array<std::int64_t, 6> kLengths = {0, 10, 100, 10'000, 254, 3'048};
  return kLengths[static_cast<std::size_t>(unit)];
}

}  // namespace packproof
