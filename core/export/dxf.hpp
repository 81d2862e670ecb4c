#pragma once

#include <string>

#include "core/model/plan.hpp"

namespace packproof {

/// The plan as ASCII DXF, release 12, at its real size: closed polylines on the layers STOCK and
/// PARTS, and text on LABELS. $INSUNITS names the job's unit.
[[nodiscard]] std::string write_dxf(const StripJob& job, const Plan& plan);

}  // namespace packproof
