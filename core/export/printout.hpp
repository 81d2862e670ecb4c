#pragma once

#include <string>

#include "core/model/result.hpp"

namespace packproof {

/// HTML to print on A4 or Letter and take to the saw: a summary with what to buy and a list to
/// tick, then each different sheet, bar or level. No text is smaller than 8 pt.
[[nodiscard]] std::string write_printout(const Job& job, const Result& result);

}  // namespace packproof
