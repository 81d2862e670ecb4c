#include "core/bins/bars.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace packproof {

std::vector<BarContents> bars_of(const Job& job, const Plan& plan) {
  const bool bins = job.problem == Problem::kBins;
  std::vector<BarContents> bars(
      static_cast<std::size_t>((bins ? plan.height : job.width).numerator()));
  for (std::size_t index = 0; index < plan.placements.size(); ++index) {
    const Placement& piece = plan.placements[index];
    bars[static_cast<std::size_t>((bins ? piece.y : piece.x).numerator())].push_back(
        {piece.item, bins ? piece.x : piece.y, bins ? piece.width : piece.height, index});
  }
  for (BarContents& bar : bars)
    std::sort(bar.begin(), bar.end(), [](const Cut& a, const Cut& b) { return a.start < b.start; });
  return bars;
}

std::vector<BarGroup> grouped_bars(const Job& job, const Plan& plan) {
  std::vector<BarGroup> groups;
  std::map<std::vector<std::pair<std::uint32_t, Measure>>, std::size_t> known;
  for (BarContents& bar : bars_of(job, plan)) {
    std::vector<std::pair<std::uint32_t, Measure>> key;
    key.reserve(bar.size());
    for (const Cut& cut : bar) key.emplace_back(cut.item, cut.start);
    const std::size_t index = known.emplace(std::move(key), groups.size()).first->second;
    if (index == groups.size()) {
      const Measure used = bar.empty() ? job.margin : bar.back().start + bar.back().size + job.kerf;
      const Measure left = std::max<Measure>(0, bar_length(job, plan) - job.margin - used);
      groups.push_back({std::move(bar), 0, left});
    }
    ++groups[index].count;
  }
  return groups;
}

}  // namespace packproof
