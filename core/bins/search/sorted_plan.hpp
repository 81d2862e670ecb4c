#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/bins/search/bin_plan.hpp"

namespace packproof {

/// The bin-oriented plan of Tarasova and Usmanova 2019. Bins may be overfull. They stay sorted by
/// load, and each bin's pieces by size, by insertion as they change.
class SortedPlan {
 public:
  SortedPlan(const StripInstance& instance, std::vector<Bin> bins);

  /// The numbers of the bins in use, the lightest first.
  [[nodiscard]] const std::vector<std::uint32_t>& order() const { return order_; }

  /// By number. One that was dropped is empty.
  [[nodiscard]] const std::vector<Bin>& bins() const { return bins_; }
  [[nodiscard]] Length load(std::uint32_t bin) const { return loads_[bin]; }
  [[nodiscard]] Length heaviest() const { return loads_[order_.back()]; }

  void move(std::uint32_t type, std::uint32_t from, std::uint32_t to);

  /// Requires that it is empty.
  void drop_lightest() { order_.erase(order_.begin()); }

 private:
  void change_load(std::uint32_t bin, Length change);

  const StripInstance* instance_;
  std::vector<Bin> bins_;
  std::vector<Length> loads_;
  std::vector<std::uint32_t> order_;
};

}  // namespace packproof
