#include "core/model/plan.hpp"

namespace packproof {

std::vector<std::vector<std::size_t>> pieces_by_sheet(const Plan& plan) {
  std::vector<std::vector<std::size_t>> pieces(plan.sheets.size());
  for (std::size_t index = 0; index < plan.placements.size(); ++index)
    pieces[static_cast<std::size_t>(plan.placements[index].bin)].push_back(index);
  return pieces;
}

std::int64_t sheet_count(const Plan& plan) {
  std::int64_t count = 0;
  for (const Sheet& sheet : plan.sheets) count += sheet.count;
  return count;
}

std::int64_t unplaced_count(const Plan& plan) {
  std::int64_t count = 0;
  for (const Unplaced& left : plan.unplaced) count += left.quantity;
  return count;
}

std::vector<Sawing> sawings_of(const Job& job, const Plan& plan) {
  std::vector<Sawing> sawings;
  std::vector<Rectangle> parts;
  for (const std::vector<std::size_t>& pieces : pieces_by_sheet(plan)) {
    parts.clear();
    for (const std::size_t piece : pieces) parts.push_back(footprint_of(plan.placements[piece]));
    sawings.push_back(saw(footprint_of(job, plan, plan.sheets[sawings.size()]), parts,
                          {job.kerf, job.margin, job.stages}));
  }
  return sawings;
}

void complete_plan(const Job& job, Plan& plan) {
  const CuttingRules& cutting = job.problem->cutting;
  if (cutting.sawn && !cutting.from_stock) plan.sheets.resize(1);
  plan.value = job.problem->rules.value(job, plan);
  if (cutting.sawn) {
    std::vector<Sawing> sawings = sawings_of(job, plan);
    for (std::size_t index = 0; index < sawings.size(); ++index)
      plan.sheets[index].sawing = std::move(sawings[index]);
  }
  if (!cutting.from_stock) return;
  std::vector<std::int64_t> placed(job.items.size());
  for (const Placement& piece : plan.placements) placed[piece.item] += plan.copies_of(piece);
  for (std::uint32_t item = 0; item < placed.size(); ++item) {
    if (placed[item] < job.items[item].quantity)
      plan.unplaced.push_back({item, job.items[item].quantity - placed[item]});
  }
}

}  // namespace packproof
