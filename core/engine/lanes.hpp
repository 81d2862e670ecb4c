#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace packproof {

/// 128 bits as lanes of a signed integer type: 8 of 16 bits, 4 of 32 or 2 of 64.
///
/// The compiler's vector extension gives arithmetic and comparisons (all ones for true) on `Vector`
/// and lowers them to SSE, NEON or WebAssembly SIMD. This adds what it lacks.
template <typename T>
struct Lanes {
  // NOLINTNEXTLINE(modernize-use-using): GCC drops the attribute from a dependent alias.
  typedef T Vector __attribute__((vector_size(16)));

  static constexpr std::size_t kCount = 16 / sizeof(T);
  static constexpr T kLargest = std::numeric_limits<T>::max();

  /// `count` rounded up to whole vectors.
  [[nodiscard]] static constexpr std::size_t padded(std::size_t count) {
    return (count + kCount - 1) / kCount * kCount;
  }

  [[nodiscard]] static Vector load(const T* from) {
    Vector lanes;
    std::memcpy(&lanes, from, sizeof lanes);
    return lanes;
  }

  static void store(T* to, Vector lanes) { std::memcpy(to, &lanes, sizeof lanes); }

  /// Copies padded(count) lanes.
  static void copy(T* to, const T* from, std::size_t count) {
    for (std::size_t at = 0; at < count; at += kCount) store(to + at, load(from + at));
  }

  [[nodiscard]] static Vector splat(T value) { return Vector{} + value; }

  [[nodiscard]] static Vector min(Vector a, Vector b) { return a < b ? a : b; }
  [[nodiscard]] static Vector max(Vector a, Vector b) { return a > b ? a : b; }

  /// The smallest lane, in every lane.
  [[nodiscard]] static Vector spread_min(Vector lanes) {
    return fold(lanes, [](Vector a, Vector b) { return min(a, b); });
  }

  /// The largest lane, in every lane.
  [[nodiscard]] static Vector spread_max(Vector lanes) {
    return fold(lanes, [](Vector a, Vector b) { return max(a, b); });
  }

  /// Bit i is set if lane i of a comparison's result is true.
  template <typename Mask>
  [[nodiscard]] static unsigned bits(Mask mask) {
#if defined(__wasm_simd128__)
    const auto raw = reinterpret_cast<v128_t>(mask);
    if constexpr (kCount == 8) return wasm_i16x8_bitmask(raw);
    if constexpr (kCount == 4) return wasm_i32x4_bitmask(raw);
    return wasm_i64x2_bitmask(raw);
#elif defined(__SSE2__)
    const auto raw = reinterpret_cast<__m128i>(mask);
    if constexpr (kCount == 8) return _mm_movemask_epi8(_mm_packs_epi16(raw, __m128i{}));
    if constexpr (kCount == 4) return _mm_movemask_ps(_mm_castsi128_ps(raw));
    return _mm_movemask_pd(_mm_castsi128_pd(raw));
#else
    unsigned set = 0;
    for (std::size_t lane = 0; lane < kCount; ++lane) set |= (mask[lane] & 1U) << lane;
    return set;
#endif
  }

  /// The same for two results side by side. Requires lanes of 16 bits.
  template <typename Mask>
  [[nodiscard]] static unsigned bits(Mask low, Mask high) {
    static_assert(kCount == 8);
#if defined(__wasm_simd128__)
    return wasm_i8x16_bitmask(
        wasm_i8x16_narrow_i16x8(reinterpret_cast<v128_t>(low), reinterpret_cast<v128_t>(high)));
#elif defined(__SSE2__)
    return _mm_movemask_epi8(
        _mm_packs_epi16(reinterpret_cast<__m128i>(low), reinterpret_cast<__m128i>(high)));
#else
    return bits(low) | bits(high) << kCount;
#endif
  }

 private:
  template <typename Combine>
  [[nodiscard]] static Vector fold(Vector v, Combine combine) {
    if constexpr (kCount == 8) {
      v = combine(v, __builtin_shufflevector(v, v, 4, 5, 6, 7, 0, 1, 2, 3));
      v = combine(v, __builtin_shufflevector(v, v, 2, 3, 0, 1, 6, 7, 4, 5));
      return combine(v, __builtin_shufflevector(v, v, 1, 0, 3, 2, 5, 4, 7, 6));
    } else if constexpr (kCount == 4) {
      v = combine(v, __builtin_shufflevector(v, v, 2, 3, 0, 1));
      return combine(v, __builtin_shufflevector(v, v, 1, 0, 3, 2));
    } else {
      return combine(v, __builtin_shufflevector(v, v, 1, 0));
    }
  }
};

/// An assignment of a small struct that stays inline. In WebAssembly a plain one calls memcpy.
template <typename Plain>
void copy_in_lanes(Plain& to, const Plain& from) {
  static_assert(std::is_trivially_copyable_v<Plain> && sizeof(Plain) % 16 == 0);
  for (std::size_t at = 0; at < sizeof(Plain); at += 16) {
    Lanes<char>::store(reinterpret_cast<char*>(&to) + at,
                       Lanes<char>::load(reinterpret_cast<const char*>(&from) + at));
  }
}

/// Calls `use` with a zero of the narrowest lane type that has room above `largest`.
template <typename Use>
auto with_lanes_for(std::int64_t largest, Use use) {
  if (largest < Lanes<std::int16_t>::kLargest) return use(std::int16_t{});
  if (largest < Lanes<std::int32_t>::kLargest) return use(std::int32_t{});
  return use(std::int64_t{});
}

}  // namespace packproof
