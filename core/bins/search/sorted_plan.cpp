#include "core/bins/search/sorted_plan.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace packproof {

SortedPlan::SortedPlan(const StripInstance& instance, std::vector<Bin> bins)
    : instance_(&instance), bins_(std::move(bins)), order_(bins_.size()) {
  for (Bin& bin : bins_) {
    std::sort(bin.begin(), bin.end());
    loads_.push_back(load_of(instance, bin));
  }
  std::iota(order_.begin(), order_.end(), 0U);
  std::stable_sort(order_.begin(), order_.end(),
                   [&](std::uint32_t a, std::uint32_t b) { return loads_[a] < loads_[b]; });
}

void SortedPlan::change_load(std::uint32_t bin, Length change) {
  const auto place = [&] {
    return std::lower_bound(order_.begin(), order_.end(), bin,
                            [&](std::uint32_t a, std::uint32_t b) {
                              return std::pair(loads_[a], a) < std::pair(loads_[b], b);
                            });
  };
  order_.erase(place());
  loads_[bin] += change;
  order_.insert(place(), bin);
}

void SortedPlan::move(std::uint32_t type, std::uint32_t from, std::uint32_t to) {
  bins_[from].erase(std::lower_bound(bins_[from].begin(), bins_[from].end(), type));
  bins_[to].insert(std::lower_bound(bins_[to].begin(), bins_[to].end(), type), type);
  change_load(from, -size_of(*instance_, type));
  change_load(to, size_of(*instance_, type));
}

}  // namespace packproof
