#pragma once

#include <cstddef>

#include "core/model/result.hpp"

namespace packproof {

/// The means of one method's runs on a pack.
class Tally {
 public:
  /// `reference` is the optimum if that is known, and else the lower bound.
  void add(Measure value, Measure reference, double seconds) {
    ++runs_;
    gap_ += percent_above(value, reference);
    optimal_ += value == reference ? 100 : 0;
    seconds_ += seconds;
  }

  [[nodiscard]] std::size_t runs() const { return runs_; }

  // These require a run.
  [[nodiscard]] double mean(double sum) const { return sum / static_cast<double>(runs_); }
  [[nodiscard]] double gap_percent() const { return mean(gap_); }
  [[nodiscard]] double optimal_percent() const { return mean(optimal_); }
  [[nodiscard]] double seconds() const { return mean(seconds_); }

 private:
  std::size_t runs_ = 0;
  double gap_ = 0;
  double optimal_ = 0;
  double seconds_ = 0;
};

}  // namespace packproof
