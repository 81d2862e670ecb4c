#pragma once

#include <cstdint>
#include <ostream>
#include <string>
#include <vector>

#include "cli/packs.hpp"
#include "cli/table.hpp"
#include "core/model/result.hpp"
#include "core/model/settings.hpp"

namespace packproof::cli {

/// A method with its parameters, under the name that the user gave it.
struct Contender {
  std::string name;
  Settings settings;
};

/// One search. The figures count once it is `done`.
struct Trial {
  const Entry* entry = nullptr;
  const Contender* contender = nullptr;
  std::uint64_t seed = 1;
  bool done = false;
  Measure value = 0;
  Measure lower_bound = 0;
  Effort effort = {};

  /// What the gap is measured from: the optimum if it is known, else the lower bound.
  [[nodiscard]] Measure reference() const { return entry->optimum.value_or(lower_bound); }
  [[nodiscard]] double gap_percent() const { return percent_above(value, reference()); }
};

/// A row for each trial.
void write_csv(std::ostream& out, const std::vector<Trial>& trials);

/// A row for each pack and contender, and if there are several packs one for all of them.
[[nodiscard]] Table summary_of(const std::vector<Trial>& trials);

}  // namespace packproof::cli
