#include "core/model/matrices.hpp"

#include <algorithm>

namespace packproof {
namespace {

PackingMatrix matrix_of(const Plan& plan, std::string_view axis, Measure Placement::*start,
                        Measure Placement::*size) {
  std::vector<Measure> cuts = {0};
  for (const Placement& piece : plan.placements)
    cuts.insert(cuts.end(), {piece.*start, piece.*start + piece.*size});
  std::sort(cuts.begin(), cuts.end());
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
  PackingMatrix matrix{axis, {}, {}};
  for (std::size_t cut = 1; cut < cuts.size(); ++cut)
    matrix.bands.push_back(cuts[cut] - cuts[cut - 1]);
  const auto band_at = [&](Measure place) {
    return static_cast<std::size_t>(std::lower_bound(cuts.begin(), cuts.end(), place) -
                                    cuts.begin());
  };
  for (const Placement& piece : plan.placements)
    matrix.rows.emplace_back(band_at(piece.*start), band_at(piece.*start + piece.*size));
  return matrix;
}

}  // namespace

std::vector<PackingMatrix> packing_matrices(const Job& job, const Plan& plan) {
  std::vector<PackingMatrix> matrices = {matrix_of(plan, "y", &Placement::y, &Placement::height),
                                         matrix_of(plan, "x", &Placement::x, &Placement::width)};
  if (job.problem->has_size_on(Axis::kDeep))
    matrices.push_back(matrix_of(plan, "z", &Placement::z, &Placement::depth));
  return matrices;
}

}  // namespace packproof
