#pragma once

#include <cstdint>
#include <vector>

#include "core/engine/incumbent.hpp"
#include "core/lp/knapsack.hpp"

namespace packproof {

// Every search for bins takes an instance of bins or of machines whose types are sorted by
// size, the smallest first, as a Scaling gives them.

/// The solvers see a bin as a row 1 high of a strip as wide as the capacity, and a machine as a
/// column 1 wide. Either way, the height is to be least.
constexpr Axis kBinsAsRows = Axis::kAlong;
constexpr Axis kMachinesAsColumns = Axis::kAcross;

[[nodiscard]] inline bool are_machines(const StripInstance& instance) {
  return instance.bins_axis == kMachinesAsColumns;
}

/// The types of the pieces in one bin, or on one machine.
using Bin = std::vector<std::uint32_t>;

/// Bins that are all cut alike.
struct Batch {
  Pattern pattern;
  std::int64_t times = 1;
};

[[nodiscard]] inline Length size_of(const StripInstance& instance, std::uint32_t type) {
  const ItemType& piece = instance.types[type];
  return are_machines(instance) ? piece.height : piece.width;
}

[[nodiscard]] Length load_of(const StripInstance& instance, const Bin& bin);
[[nodiscard]] std::int64_t bin_count(const std::vector<Batch>& batches);
[[nodiscard]] Pattern pattern_of(Bin bin);
[[nodiscard]] Bin bin_of(const Pattern& pattern);

[[nodiscard]] std::vector<Bin> bins_of(const std::vector<Batch>& batches);

/// For machines, one for each, even if it is empty.
[[nodiscard]] std::vector<Bin> bins_of(const StripInstance& instance, const Layout& layout);

/// Each bin has its largest piece first. Empty bins are left out.
[[nodiscard]] Layout layout_of(const StripInstance& instance, std::vector<Bin> bins);

/// Tells the observer of a whole layout, the largest pieces first.
void announce(const Incumbent& incumbent, const Layout& layout);

}  // namespace packproof
