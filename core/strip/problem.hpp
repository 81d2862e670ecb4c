#pragma once

#include <string>

#include "core/model/findings.hpp"
#include "core/model/problem.hpp"

namespace packproof {

/// Rectangles into a strip of fixed width, as low as possible.
extern const Problem kStrip;

// Boxes share these.

constexpr ProofWords kCompleteSearch{
    Argument::kSearch, "Complete search",
    "A search went through every way to place the items lower, apart from those that cannot "
    "work or that mirror others, and found none.",
    false};

[[nodiscard]] std::string strip_fault(const Job& job);

}  // namespace packproof
