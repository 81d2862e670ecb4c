#pragma once

#include <cstdint>

namespace packproof {

/// A size or a coordinate in steps of the solver's grid.
using Length = std::int64_t;

/// Holds any product of two lengths, and the sum of such products over all items.
__extension__ using Area = __int128;

/// a · b for a, b ≥ 0. WebAssembly has no wide multiplication, so small factors go without.
[[nodiscard]] constexpr Area product(Length a, Length b) {
  return (a | b) < (Length{1} << 31U) ? Area{a * b} : Area{a} * b;
}

/// ⌈a / b⌉ for a ≥ 0 and b > 0.
template <typename Integer>
[[nodiscard]] constexpr Integer ceil_div(Integer a, Integer b) {
  return (a + b - 1) / b;
}

}  // namespace packproof
