#pragma once

#include <string>

#include "core/model/measure.hpp"
#include "core/model/unit.hpp"
#include "core/model/value_kind.hpp"

namespace packproof {

/// "61", or "61 cm".
[[nodiscard]] std::string length_text(Measure length, Unit unit);

/// "Size", or "Size (cm)".
[[nodiscard]] std::string heading_in(std::string heading, Unit unit);

/// "Height 61 cm", "48 bins" or "Makespan 17".
[[nodiscard]] std::string value_text(const ValueKind& kind, Measure value);

}  // namespace packproof
