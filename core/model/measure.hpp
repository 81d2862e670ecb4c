#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/model/integers.hpp"

namespace packproof {

/// An exact length in the user's unit: a fraction in lowest terms.
///
/// 0.1 + 0.2 is 0.3, and prints so. A result that does not fit 64 bits throws InputError; nothing
/// is ever rounded.
class Measure {
 public:
  constexpr Measure() = default;
  // NOLINTNEXTLINE(google-explicit-constructor): a whole number is a measure.
  constexpr Measure(std::int64_t whole) : numerator_(whole) {}

  /// Requires denominator > 0.
  [[nodiscard]] static Measure fraction(Area numerator, Area denominator);

  /// Reads "12", "-0.125", ".5" or "1e3". Throws InputError for anything else.
  [[nodiscard]] static Measure parse(std::string_view text);

  /// The same for what a program printed. If it has more digits than any size may, and is within
  /// rounding of a fraction with a small denominator, it is that: 0.30000000000000004 is 3/10.
  [[nodiscard]] static Measure parse_printed(std::string_view text);

  [[nodiscard]] std::int64_t numerator() const { return numerator_; }
  [[nodiscard]] std::int64_t denominator() const { return denominator_; }
  [[nodiscard]] double to_double() const;

  /// The shortest decimal. Exact for every decimal that `parse` reads, else cut at 18 places.
  [[nodiscard]] std::string to_string() const;

  /// The same if that is exact, and else as a fraction: "10 1/3".
  [[nodiscard]] std::string to_exact_string() const;

  friend Measure operator+(Measure a, Measure b);
  friend Measure operator-(Measure a, Measure b);
  friend Measure operator*(Measure a, std::int64_t factor);

  friend bool operator==(Measure a, Measure b) = default;
  friend bool operator<(Measure a, Measure b) {
    if (a.denominator_ == b.denominator_) return a.numerator_ < b.numerator_;
    return Area{a.numerator_} * b.denominator_ < Area{b.numerator_} * a.denominator_;
  }
  friend bool operator>(Measure a, Measure b) { return b < a; }
  friend bool operator<=(Measure a, Measure b) { return !(b < a); }
  friend bool operator>=(Measure a, Measure b) { return !(a < b); }

 private:
  std::int64_t numerator_ = 0;
  std::int64_t denominator_ = 1;
};

/// How many whole steps fit into `length`. Requires length ≥ 0 and step > 0.
[[nodiscard]] std::int64_t whole_steps(Measure length, Measure step);

/// One of so many equal parts. Requires parts > 0.
[[nodiscard]] inline Measure share_of(Measure length, std::int64_t parts) {
  return Measure::fraction(length.numerator(), Area{length.denominator()} * parts);
}

/// The largest measure of which both are whole multiples. Zero is neutral.
[[nodiscard]] Measure common_step(Measure a, Measure b);

}  // namespace packproof
