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

std::string value_text(const Problem& problem, Measure value, Unit unit) {
  if (*problem.words.counted != 0) return counted(value.numerator(), problem.words.counted);
  return problem.words.value + (' ' + length_text(value, unit));
}

}  // namespace packproof
