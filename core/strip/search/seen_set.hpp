#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace packproof {

/// A set of hashes with a known greatest size. Two that agree in 32 bits and fall close together
/// count as one, which a heuristic can afford.
class SeenSet {
 public:
  void reset(std::size_t most) { slots_.assign(std::bit_ceil(3 * most + 1), 0); }

  /// False if the hash was there already.
  bool insert(std::uint64_t hash) {
    const auto mark = static_cast<std::uint32_t>(hash >> 32U) | 1U;
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = static_cast<std::uint32_t>(hash) & mask;
    for (; slots_[slot] != 0; slot = (slot + 1) & mask) {
      if (slots_[slot] == mark) return false;
    }
    slots_[slot] = mark;
    return true;
  }

 private:
  std::vector<std::uint32_t> slots_;
};

}  // namespace packproof
