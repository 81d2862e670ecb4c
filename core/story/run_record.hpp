#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "core/story/story.hpp"

namespace packproof {

/// One method's run in a race.
struct RunRecord {
  Measure value;
  Measure lower_bound;
  std::uint64_t work = 0;
  float seconds = 0;
  std::vector<std::pair<float, float>> curve = {};  ///< Work and value, at each gain.
  Panel picture = {};                               ///< Empty for a very long list.
};

void write_run_record(ByteWriter& out, const RunRecord& record);
[[nodiscard]] RunRecord read_run_record(ByteReader& in);

}  // namespace packproof
