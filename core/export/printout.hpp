#pragma once

#include <string>

#include "core/model/result.hpp"

namespace packproof {

/// A page of HTML to print and take to the saw: the dimensions, the drawing with its labels, and
/// the list of parts with a box to tick for each. It has no script and loads nothing.
[[nodiscard]] std::string write_printout(const Job& job, const Result& result);

}  // namespace packproof
