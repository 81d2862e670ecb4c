#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/model/job.hpp"
#include "core/model/plan.hpp"
#include "core/model/settings.hpp"

namespace packproof {

/// What a file or a link says. Each value is well formed, but the whole is not yet trusted: the
/// job may be invalid, and the plan has not met the checker.
struct Document {
  Job job;  ///< Its width is 0 if the source gives none.
  std::optional<Settings> settings = std::nullopt;
  std::optional<Plan> plan = std::nullopt;
  std::vector<std::size_t> item_lines = {};  ///< Where each item stood, if the source has lines.
  /// What the reader decided or left out, and the user should hear of.
  std::vector<std::string> notes = {};
  /// The same where the reader may well be wrong, and the answer with it.
  std::vector<std::string> warnings = {};
  bool has_lengths = false;  ///< The list calls its heights lengths.
};

/// Like validate(job), but the InputError names the line of an item at fault.
void validate(const Document& document);

}  // namespace packproof
