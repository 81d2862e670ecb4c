#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace packproof {

enum class Axis : std::uint8_t { kAcross, kAlong };

/// Every problem is stated as a strip whose height is to be least, so all share one model, one
/// checker and one kind of result. Links and saved work store these numbers.
enum class Problem : std::uint8_t {
  kStrip,
  kBoxes,     ///< The strip and its items have a depth too. An item turns about the upright axis.
  kBins,      ///< The width is the capacity and every item is 1 high, so each row is a bin.
  kMachines,  ///< Every item is 1 wide and as high as it lasts, so each column is a machine.
};

constexpr std::array<std::string_view, 4> kProblemNames = {"strip", "boxes", "bins", "machines"};

[[nodiscard]] constexpr std::string_view name_of(Problem problem) {
  return kProblemNames[static_cast<std::size_t>(problem)];
}

/// Whether an item has one size only.
[[nodiscard]] constexpr bool is_linear(Problem problem) {
  return problem == Problem::kBins || problem == Problem::kMachines;
}

}  // namespace packproof
