#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "core/model/measure.hpp"
#include "core/model/problem.hpp"
#include "core/model/unit.hpp"

namespace packproof {

/// The most pieces in a job, quantities included.
constexpr std::int64_t kMaxPieces = 1'000'000;

/// The largest size, once all sizes are multiplied up to whole numbers. With kMaxPieces it keeps
/// every coordinate within 64 bits.
constexpr std::int64_t kMaxSize = 1'000'000'000'000;

/// The same two limits for boxes.
constexpr std::int64_t kMaxBoxes = 5'000;
constexpr std::int64_t kMaxBoxSize = 1'000'000'000;

/// One row of the user's list. Width runs across the strip, height along it.
struct Item {
  Measure width;
  Measure height;
  std::int64_t quantity = 1;
  bool may_rotate = false;
  std::string label = {};
  Measure depth = 0;  ///< Only for boxes.

  friend bool operator==(const Item&, const Item&) = default;
};

/// A strip packing problem as the user states it, in the user's unit.
struct Job {
  Measure width;
  std::vector<Item> items;
  Measure kerf = 0;    ///< Least distance between two pieces. Not kept to the edges.
  Measure margin = 0;  ///< Least distance from a piece to each of the edges.
  Problem problem = Problem::kStrip;
  Measure depth = 0;  ///< Only for boxes.
  Unit unit = Unit::kNone;

  [[nodiscard]] bool solid() const { return problem == Problem::kBoxes; }
  [[nodiscard]] bool linear() const { return is_linear(problem); }

  /// Bins and machines are counted, not measured: no kerf or margin lies between them.
  [[nodiscard]] bool counts(Axis axis) const {
    return problem == (axis == Axis::kAlong ? Problem::kBins : Problem::kMachines);
  }
  [[nodiscard]] Measure kerf_on(Axis axis) const { return counts(axis) ? 0 : kerf; }
  [[nodiscard]] Measure margin_on(Axis axis) const { return counts(axis) ? 0 : margin; }

  friend bool operator==(const Job&, const Job&) = default;
};

[[nodiscard]] std::int64_t piece_count(const Job& job);

/// An item of bins or machines, and its one size.
[[nodiscard]] Item linear_item(Problem problem, Measure size);
[[nodiscard]] Measure linear_size(Problem problem, const Item& item);

/// What the width means: "the strip width", "the capacity" or "the number of machines".
[[nodiscard]] std::string width_name(Problem problem);

/// "60 × 40", for a box width × depth × height, and for bins and machines the one size.
[[nodiscard]] std::string size_text(const Job& job, const Item& item);

/// Names an item for a message: `item 3 "shelf" (60 × 40)`. People count from 1.
[[nodiscard]] std::string describe_item(const Job& job, std::size_t index);

/// Throws InputError unless the job is within the limits and has a layout.
void validate(const Job& job);

}  // namespace packproof
