#include "core/text/measures.hpp"

#include "core/text/text.hpp"

namespace packproof {

std::string length_text(Measure length, Unit unit) {
  return length.to_exact_string() + (unit == Unit::kNone ? "" : ' ' + std::string(name_of(unit)));
}

std::string heading_in(std::string heading, Unit unit) {
  if (unit != Unit::kNone) heading.append(" (").append(name_of(unit)).append(")");
  return heading;
}

std::string value_text(const ValueKind& kind, Measure value) {
  if (*kind.counted != 0) return counted(value.numerator(), kind.counted);
  return kind.title + (' ' + length_text(value, kind.unit));
}

}  // namespace packproof
