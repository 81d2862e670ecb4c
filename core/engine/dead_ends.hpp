#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "core/engine/random.hpp"
#include "core/model/integers.hpp"

namespace packproof {

/// States of a search that led nowhere, filed under the exact set of pieces that they had started.
///
/// A state is a few numbers that only its search understands. They lie in a ring, chained by hash,
/// so the newest push out the oldest and memory stays below a cap. Keys are compared in full: a
/// collision can cost time, never a wrong answer.
class DeadEnds {
 public:
  /// 16 MB of states.
  static constexpr std::size_t kMostWords = std::size_t{1} << 21U;

  void add(Area key, std::span<const Length> state);

  /// Whether one of the latest states under this key passes the test.
  template <typename Test>
  [[nodiscard]] bool any(Area key, Test test) const {
    if (heads_.empty()) return false;
    constexpr int kLongestWalk = 40;
    Length at = heads_[slot(key)];
    for (int steps = 0; steps < kLongestWalk && alive(at); ++steps) {
      const Length* entry = &words_[static_cast<std::size_t>(at) % kMostWords];
      if (entry[kLow] == low_half(key) && entry[kHigh] == high_half(key) &&
          test(std::span<const Length>(entry + kHeader, static_cast<std::size_t>(entry[kSize])))) {
        return true;
      }
      at = entry[kOlder];
    }
    return false;
  }

 private:
  enum : std::uint8_t { kOlder, kLow, kHigh, kSize, kHeader };
  static constexpr Length kNone = -1;

  static Length low_half(Area key) { return static_cast<Length>(key); }
  static Length high_half(Area key) { return static_cast<Length>(key >> 64U); }

  [[nodiscard]] std::size_t slot(Area key) const {
    return static_cast<std::size_t>(mix_bits(low_half(key) + mix_bits(high_half(key))) &
                                    (heads_.size() - 1));
  }
  [[nodiscard]] bool alive(Length at) const {
    return at != kNone && at + static_cast<Length>(kMostWords) >= end_;
  }
  void grow_heads();

  std::vector<Length> words_;
  std::vector<Length> heads_;
  Length end_ = 0;  ///< Words written so far. A place counts from the first of them.
};

/// The weights that make a sum of started pieces an exact key, for kinds with these counts.
/// Empty if the keys would not fit 126 bits.
[[nodiscard]] std::vector<Area> key_weights(const std::vector<std::int32_t>& counts);

}  // namespace packproof
