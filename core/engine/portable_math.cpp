#include "core/engine/portable_math.hpp"

#include <algorithm>
#include <cmath>

namespace packproof {
namespace {

constexpr double kLogOfTwo = 0.6931471805599453;

}  // namespace

double portable_log(double x) {
  int exponent = 0;
  double mantissa = std::frexp(x, &exponent);
  if (mantissa < 0.70710678) {
    mantissa *= 2;
    --exponent;
  }
  // log m = 2 atanh z, with |z| < 0.18.
  const double z = (mantissa - 1) / (mantissa + 1);
  const double square = z * z;
  double series = 0;
  for (const double term : {1. / 11, 1. / 9, 1. / 7, 1. / 5, 1. / 3, 1.}) {
    series = series * square + term;
  }
  return 2 * z * series + exponent * kLogOfTwo;
}

double portable_exp(double x) {
  x = std::clamp(x, -700.0, 700.0);
  const double twos = std::floor(x / kLogOfTwo + 0.5);
  const double rest = x - twos * kLogOfTwo;
  double series = 0;
  for (const double term :
       {1. / 40320, 1. / 5040, 1. / 720, 1. / 120, 1. / 24, 1. / 6, 1. / 2, 1., 1.}) {
    series = series * rest + term;
  }
  return std::ldexp(series, static_cast<int>(twos));
}

}  // namespace packproof
