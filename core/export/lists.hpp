#pragma once

#include <string>

#include "core/model/plan.hpp"
#include "core/model/settings.hpp"

namespace packproof {

/// A row for each piece, with a byte-order mark so that spreadsheets take it as UTF-8.
[[nodiscard]] std::string write_placements_csv(const Job& job, const Plan& plan);

/// The job, the settings and a plan if there is one, as JSON that opens again. Like a link, it
/// holds no bound.
[[nodiscard]] std::string write_project(const Job& job, const Settings& settings, const Plan* plan);

/// The job's sizes and width as a plain file, without quantities, labels or options.
[[nodiscard]] std::string write_plain_file(const Job& job);

}  // namespace packproof
