#include "core/sheets/checker.hpp"

#include <cstddef>
#include <utility>
#include <vector>

#include "core/strip/checker.hpp"

namespace packproof {

std::string sheet_corner_text(const Job& job, const Placement& piece) {
  return corner_text(job, piece) + " on sheet " + (Measure(piece.bin) + 1).to_string();
}

Clash sheet_clash(const Job& job, const Plan& plan) {
  Plan own;
  for (const std::vector<std::size_t>& pieces : pieces_by_sheet(plan)) {
    own.placements.clear();
    for (const std::size_t piece : pieces) own.placements.push_back(plan.placements[piece]);
    const auto in_plan = [&](const Placement* piece) {
      return &plan.placements[pieces[static_cast<std::size_t>(piece - own.placements.data())]];
    };
    if (const Clash pair = rectangle_clash(job, own))
      return std::pair(in_plan(pair->first), in_plan(pair->second));
  }
  return std::nullopt;
}

Measure total_length(const Job& /*job*/, const Plan& plan) {
  Measure length;
  for (const Sheet& sheet : plan.sheets) length = length + sheet.length;
  return length;
}

Measure stock_cost(const Job& job, const Plan& plan) {
  const std::vector<Measure> prices = prices_of(job);
  Measure cost;
  for (const Sheet& sheet : plan.sheets) cost = cost + prices[sheet.stock] * sheet.count;
  return cost;
}

}  // namespace packproof
