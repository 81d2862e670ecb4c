#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "core/model/scaling.hpp"

namespace packproof::cli {

/// An instance of a benchmark.
struct Entry {
  std::string pack;  ///< The row of the table that it counts towards.
  std::string name;
  Scaling scaling;
  std::optional<Measure> optimum = std::nullopt;
};

/// The instances of all operands: folders, files and generated packs. Throws InputError.
[[nodiscard]] std::vector<Entry> load_entries(const Arguments& arguments);

}  // namespace packproof::cli
