#pragma once

#include "core/model/problem.hpp"

namespace packproof {

/// Boxes onto a base of fixed size, as low as possible. A box turns about its upright axis.
extern const Problem kBoxes;

}  // namespace packproof
