#pragma once

#include "core/model/problem.hpp"

namespace packproof {

/// Rectangles onto sheets from stock, at the least cost.
extern const Problem kSheets;

/// Stands in for bins, once a job has stock.
extern const Problem kStockBars;

/// Stands in for the strip, once a job asks for guillotine cuts.
extern const Problem kSawnStrip;

/// Stand in for those two strips, once a job keeps several materials apart.
extern const Problem kRolls;
extern const Problem kSawnRolls;

}  // namespace packproof
