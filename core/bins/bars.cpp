#include "core/bins/bars.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace packproof {

const BarWords& bar_words(const Job& job) {
  static constexpr BarWords kOfBins{"bin", "in bin ", "left", "offset"};
  static constexpr BarWords kOfMachines{"machine", "on machine ", "idle", "start"};
  return is_schedule(job) ? kOfMachines : kOfBins;
}

std::vector<BarContents> bars_of(const Job& job, const Plan& plan) {
  std::vector<BarContents> bars(static_cast<std::size_t>(bar_count(job, plan)));
  for (std::size_t index = 0; index < plan.placements.size(); ++index) {
    const Placement& piece = plan.placements[index];
    bars[static_cast<std::size_t>(piece.bin)].push_back({piece.item, piece.x, piece.width, index});
  }
  for (BarContents& bar : bars)
    std::sort(bar.begin(), bar.end(),
              [](const BarPiece& a, const BarPiece& b) { return a.start < b.start; });
  return bars;
}

std::vector<BarGroup> grouped_bars(const Job& job, const Plan& plan) {
  std::vector<BarGroup> groups;
  std::map<std::vector<std::pair<std::uint32_t, Measure>>, std::size_t> known;
  for (BarContents& bar : bars_of(job, plan)) {
    std::vector<std::pair<std::uint32_t, Measure>> key;
    key.reserve(bar.size());
    for (const BarPiece& piece : bar) key.emplace_back(piece.item, piece.start);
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
