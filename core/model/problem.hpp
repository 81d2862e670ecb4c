#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace packproof {

/// Every problem is stated as a strip whose height is to be least, so all share one model, one
/// checker and one kind of result. Links and saved work store these numbers.
enum class Problem : std::uint8_t {
  kStrip,
  kBoxes,  ///< The strip and its items have a depth too. An item turns about the upright axis.
};

constexpr std::array<std::string_view, 2> kProblemNames = {"strip", "boxes"};

[[nodiscard]] constexpr std::string_view name_of(Problem problem) {
  return kProblemNames[static_cast<std::size_t>(problem)];
}

}  // namespace packproof
