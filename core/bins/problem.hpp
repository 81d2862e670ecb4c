#pragma once

#include "core/model/problem.hpp"

namespace packproof {

/// Lengths or weights into as few bins of one capacity as possible.
extern const Problem kBins;

/// Jobs on so many equal machines, all finished as early as possible.
extern const Problem kMachines;

}  // namespace packproof
