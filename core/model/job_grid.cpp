#include "core/model/job_grid.hpp"

#include <cmath>
#include <limits>

#include "core/model/decimal.hpp"

namespace packproof {
namespace {

/// A number is read to this many places. Times a denominator of up to kMaxSize, they fit an Area.
constexpr std::int64_t kPlaces = 24;
constexpr Area kOne = Area{1'000'000'000'000} * 1'000'000'000'000;

/// What Measure::to_string cuts off, at most.
constexpr double kCutOff = 1e-18;

/// Rounding to a double and printing that each err by half of epsilon; this allows as much again.
constexpr double kDoubleError = 2 * std::numeric_limits<double>::epsilon();

/// No double is printed with more significant digits than this, unless it is asked for.
constexpr std::size_t kDoubleDigits = std::numeric_limits<double>::max_digits10;

/// The digits from one power of ten down to another, as a whole number.
Area digits_between(const Decimal& number, std::int64_t highest, std::int64_t lowest) {
  Area value = 0;
  for (std::int64_t power = highest; power >= lowest; --power)
    value = 10 * value + number.digit(power);
  return value;
}

}  // namespace

JobGrid::JobGrid(const Job& job) {
  Measure step = 1;
  for (const Measure size : {job.width, job.depth, job.kerf, job.margin})
    step = common_step(step, size);
  for (const Item& item : job.items) {
    for (const Measure size : {item.width, item.height, item.depth}) step = common_step(step, size);
  }
  for (const Stock& stock : job.stock)
    step = common_step(common_step(step, stock.width), stock.height);
  denominator_ = step.denominator();
}

Measure JobGrid::read(std::string_view text) const {
  const Decimal number = Decimal::parse(text);
  if (number.negative || number.whole_digits() > Decimal::kMostWholeDigits)
    return Measure::parse_printed(text);
  const Area whole = digits_between(number, number.whole_digits() - 1, 0);
  const Area part = digits_between(number, -1, -kPlaces) * denominator_;
  const Area nearest = (part + kOne / 2) / kOne;
  const Area steps = whole * denominator_ + nearest;

  // Both are in steps of the grid.
  const double error =
      std::abs(static_cast<double>(part - nearest * kOne)) / static_cast<double>(kOne);
  double allowed = kCutOff * static_cast<double>(denominator_);
  if (number.digits.size() <= kDoubleDigits) allowed += kDoubleError * static_cast<double>(steps);
  return error <= allowed ? Measure::fraction(steps, denominator_) : Measure::parse_printed(text);
}

}  // namespace packproof
