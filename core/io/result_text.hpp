#pragma once

#include <string>

#include "core/model/findings.hpp"
#include "core/model/result.hpp"
#include "core/model/settings.hpp"
#include "core/text/json_writer.hpp"
#include "core/text/measures.hpp"

namespace packproof {

/// Adds the problem's name and the sizes of its container, or its stock and cuts, to an open
/// object.
void write_problem(JsonWriter& json, const Job& job);

/// The result as `packproof solve --json` prints it.
[[nodiscard]] std::string result_json(const Scaling& scaling, const Result& result,
                                      const Findings& findings, const Settings& settings,
                                      Effort effort);

/// The gap as "1.7%". It is rounded up, so that "at most" stays true. Requires a bound above 0.
[[nodiscard]] std::string gap_text(const Result& result);

/// The waste as "3.2%". Only no waste at all reads "0%".
[[nodiscard]] std::string waste_text(const Result& result);

/// "Height 61", "3 sheets", or "3 sheets, cost 144".
[[nodiscard]] std::string result_value_text(const Result& result);

/// "proven optimal", "at most 1.7% above optimal" or "2 pieces left over".
[[nodiscard]] std::string verdict_text(const Result& result);

/// Which pieces are left over, and whether that is sure to be so. Empty if none is.
[[nodiscard]] std::string unplaced_text(const Job& job, const Result& result);

/// "Height 61, at most 1.7% above optimal (lower bound 60). Waste 3.2%."
[[nodiscard]] std::string result_sentence(const Result& result);

/// "Sliced (1CBP): height 58, proven optimal." Requires a slicing.
[[nodiscard]] std::string slicing_sentence(const Scaling& scaling, const Findings& findings);

}  // namespace packproof
