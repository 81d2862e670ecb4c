#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/model/instance.hpp"
#include "core/model/plan.hpp"

namespace packproof {

struct StatedPrices {
  Length unit = 1;
  std::vector<std::int32_t> upright = {};
  std::vector<std::int32_t> rotated = {};
};

/// A certificate as a result states it: by item, and in the user's unit.
struct StatedCertificate {
  Axis axis = Axis::kAcross;
  Measure height;
  Measure bound;
  StatedPrices prices;
  StatedPrices lanes;
};

/// What a result file says, before anyone has checked it.
struct Claim {
  Plan plan;
  std::optional<Measure> width;
  std::optional<Measure> depth;
  std::optional<Measure> lower_bound;
  bool optimal = false;
  std::optional<StatedCertificate> certificate;
};

/// Reads the JSON of `packproof solve --json`, lengths as the job's JobGrid does. It needs the
/// value and the pieces, as the problem's ResultFormat names them, and skips fields that it does
/// not know. Cuts that are not stated are worked out. Throws InputError.
[[nodiscard]] Claim read_claim(std::string_view bytes, const Job& job);

}  // namespace packproof
