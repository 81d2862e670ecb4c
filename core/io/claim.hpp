#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/model/instance.hpp"
#include "core/model/plan.hpp"

namespace packproof {

/// What the JSON calls a problem's width and height.
struct JsonKeys {
  const char* width;
  const char* height;
};

[[nodiscard]] constexpr JsonKeys json_keys(Problem problem) {
  if (problem == Problem::kBins) return {"capacity", "bin_count"};
  if (problem == Problem::kMachines) return {"machine_count", "makespan"};
  return {"width", "height"};
}

/// A certificate as a result states it: by item, and in the user's unit.
struct StatedCertificate {
  Axis axis = Axis::kAcross;
  Measure height;
  Length unit = 1;
  Measure bound;
  std::vector<std::int32_t> prices;
  std::vector<std::int32_t> rotated_prices;
};

/// What a result file says, before anyone has checked it.
struct Claim {
  Plan plan;
  std::optional<Measure> width;
  std::optional<Measure> lower_bound;
  bool optimal = false;
  std::optional<Measure> depth;
  std::optional<StatedCertificate> certificate;
};

/// Reads the JSON of `packproof solve --json`, lengths as the job's JobGrid does. It needs
/// `height`, and `placements` with `item`, `x`, `y`, `width` and `height`; for bins and machines,
/// each piece needs `item` and `size`, and without an offset follows the one before it as the job
/// allows. It skips fields it does not know. Throws InputError.
[[nodiscard]] Claim read_claim(std::string_view bytes, const Job& job = {});

}  // namespace packproof
