#include "core/import/cell_number.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <optional>
#include <string>
#include <utility>

#include "core/import/source.hpp"
#include "core/model/measure.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

/// From here on a number is no size, but may be a code that serves as a label.
constexpr double kLargest = 1e12;

/// A subtraction keeps the error of its operands, which is below this for operands up to millions.
constexpr double kLargestNoise = 1e-9;

/// Requires kLargestNoise ≤ size < kLargest.
std::optional<Measure> short_decimal(double size) {
  std::array<char, 32> digits{};
  std::snprintf(digits.data(), digits.size(), "%.14e",
                size);  // The 15 digits that a worksheet keeps.
  const std::string_view text = digits.data();
  if (text.substr(text.find('e') - 3, 3) != "000") return std::nullopt;
  try {
    return Measure::parse(text);
  } catch (const InputError&) {
    return std::nullopt;  // Too many decimal places.
  }
}

/// Every number has fractions p/q within 1/q² of it: the convergents of its continued fraction. One
/// that is far closer than that is hardly there by chance.
std::optional<Measure> simple_fraction(double size) {
  constexpr double kChance = 1e-4;
  const double resolution = size * std::numeric_limits<double>::epsilon() / 2;
  std::array<double, 2> above = {0, 1};
  std::array<double, 2> below = {1, 0};
  for (double rest = size;;) {
    const double whole = std::floor(rest);
    above = {above[1], whole * above[1] + above[0]};
    below = {below[1], whole * below[1] + below[0]};
    const double allowed = std::min(kLargestNoise, kChance / (below[1] * below[1]));
    if (allowed < resolution) return std::nullopt;
    if (std::abs(above[1] / below[1] - size) <= allowed)
      return Measure::fraction(static_cast<std::int64_t>(above[1]),
                               static_cast<std::int64_t>(below[1]));
    if (rest == whole) return std::nullopt;
    rest = 1 / (rest - whole);
  }
}

/// To six places, which leaves six of a size's 12 digits for the strip; a small number keeps six
/// digits.
std::string shortened(double size) {
  int places = 6;
  while (size * std::pow(10, places) < 1e5) ++places;
  return rounded(size, places);
}

}  // namespace

Cell number_cell(std::string_view saved, bool computed) {
  std::string text(trim(saved));
  if (is_count(text)) return {std::move(text), {CellKind::kNumber}};
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  if (text.empty() || *end != 0) return {std::move(text)};
  if (!std::isfinite(value)) return {"#NUM!", {CellKind::kError}};
  const double size = std::abs(value);
  if (size >= kLargest) return {std::move(text), {CellKind::kNumber}};
  if (size < kLargestNoise) return {"0", {CellKind::kNumber}};
  const std::string sign = value < 0 ? "-" : "";
  std::optional<Measure> exact = short_decimal(size);
  if (!exact || computed) {
    if (const auto fraction = simple_fraction(size)) exact = fraction;
  }
  if (exact) return {sign + exact->to_exact_string(), {CellKind::kNumber}};
  return {sign + shortened(size), {CellKind::kRounded}};
}

}  // namespace packproof
