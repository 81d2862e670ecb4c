#include "core/bins/checker.hpp"

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

#include "core/bins/bars.hpp"

namespace packproof {

std::string bar_text(const Job& job, const Placement& piece) {
  if (piece.bin < 0) return "in the layout";
  return bar_words(job).in_one + (Measure(piece.bin) + 1).to_string();
}

std::optional<std::string> outside_bin(const Job& job, const Placement& piece) {
  if (piece.bin < 0) return "lies in no bin";
  if (piece.bin >= kMaxPieces) return "passes the limit of 1,000,000 bins";
  if (piece.x + piece.width + job.margin > job.width) return "overfills it";
  if (piece.x < job.margin) return job.margin > 0 ? "is not inside the margins" : "starts before 0";
  return std::nullopt;
}

std::optional<std::string> off_the_machines(const Job& job, const Placement& piece) {
  if (piece.bin < 0 || piece.bin >= job.width) return "is not on one of the machines";
  if (piece.x < job.margin) return job.margin > 0 ? "is not inside the margins" : "starts before 0";
  return std::nullopt;
}

Clash bar_clash(const Job& job, const Plan& plan) {
  std::vector<const Placement*> in_order;
  in_order.reserve(plan.placements.size());
  for (const Placement& piece : plan.placements) in_order.push_back(&piece);
  std::stable_sort(in_order.begin(), in_order.end(), [](const Placement* a, const Placement* b) {
    return std::tie(a->bin, a->x) < std::tie(b->bin, b->x);
  });
  const auto first = std::adjacent_find(
      in_order.begin(), in_order.end(), [&](const Placement* a, const Placement* b) {
        return a->bin == b->bin && b->x < a->x + a->width + job.kerf;
      });
  if (first == in_order.end()) return std::nullopt;
  return std::pair(first[1], first[0]);
}

Measure bins_used(const Job& /*job*/, const Plan& plan) {
  std::int64_t last = -1;
  for (const Placement& piece : plan.placements) last = std::max(last, piece.bin);
  return Measure(last) + 1;
}

Measure makespan(const Job& job, const Plan& plan) {
  Measure end;
  for (const Placement& piece : plan.placements) end = std::max(end, piece.x + piece.width);
  return end + job.margin;
}

}  // namespace packproof
