#pragma once

#include <string>

#include "core/model/plan.hpp"

namespace packproof {

/// The plan as ASCII DXF, release 12, at its real size: closed polylines on the layers STOCK and
/// PARTS, and text on LABELS. A metric job is drawn in millimetres and an imperial one in
/// inches, as $INSUNITS and $MEASUREMENT both say.
[[nodiscard]] std::string write_dxf(const Job& job, const Plan& plan);

}  // namespace packproof
