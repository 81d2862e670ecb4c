#pragma once

namespace packproof {

// The C library's log and exp differ in the last bit between platforms, which is enough to send a
// search another way. These use only operations that IEEE 754 defines exactly, and are good to
// about nine digits.

/// Requires x > 0.
[[nodiscard]] double portable_log(double x);

[[nodiscard]] double portable_exp(double x);

/// Requires base > 0.
[[nodiscard]] inline double portable_pow(double base, double exponent) {
  return portable_exp(exponent * portable_log(base));
}

}  // namespace packproof
