#include "core/bins/bars.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "core/model/input_error.hpp"

namespace packproof {

const BarWords& bar_words(const Job& job) {
  static constexpr BarWords kOfBins{"bin", "in bin ", "left", "offset"};
  static constexpr BarWords kOfMachines{"machine", "on machine ", "idle", "start"};
  static constexpr BarWords kOfStock{"bar", "on bar pattern ", "left", "offset"};
  if (!job.stock.empty()) return kOfStock;
  return is_schedule(job) ? kOfMachines : kOfBins;
}

std::vector<BarContents> bars_of(const Job& job, const Plan& plan) {
  std::vector<BarContents> bars(job.stock.empty() ? static_cast<std::size_t>(bar_count(job, plan))
                                                  : plan.sheets.size());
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
  std::size_t number = 0;
  for (BarContents& bar : bars_of(job, plan)) {
    const Sheet sheet = job.stock.empty() ? Sheet() : plan.sheets[number++];
    std::vector<std::pair<std::uint32_t, Measure>> key = {{sheet.stock, 0}};
    key.reserve(bar.size() + 1);
    for (const BarPiece& piece : bar) key.emplace_back(piece.item, piece.start);
    const std::size_t index = known.emplace(std::move(key), groups.size()).first->second;
    if (index == groups.size()) {
      const Measure length =
          job.stock.empty() ? bar_length(job, plan) : job.stock[sheet.stock].width;
      const Measure used = bar.empty() ? job.margin : bar.back().start + bar.back().size + job.kerf;
      groups.push_back({std::move(bar), 0, std::max<Measure>(0, length - job.margin - used), length,
                        material_of(job, sheet)});
    }
    groups[index].count += sheet.count;
  }
  return groups;
}

std::string stock_name(const BarGroup& group) {
  return (group.material.empty() ? "" : printable(group.material) + ", ") +
         group.length.to_exact_string();
}

Measure bar_length(const Job& job, const Plan& plan) {
  Measure length = is_schedule(job) ? plan.value : job.width;
  for (const Sheet& sheet : plan.sheets) length = std::max(length, job.stock[sheet.stock].width);
  return length;
}

}  // namespace packproof
