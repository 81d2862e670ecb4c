#include "cli/bench_report.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "core/generate/tally.hpp"
#include "core/text/csv.hpp"
#include "core/text/text.hpp"

namespace packproof::cli {
namespace {

/// A row of the summary.
class SummaryRow {
 public:
  void add(const Trial& trial) {
    tally_.add(trial.value, trial.reference(), trial.effort.seconds);
    values_ += trial.value.to_double();
    bounds_ += trial.lower_bound.to_double();
    const auto [best, is_new] = best_gaps_.try_emplace(trial.entry, trial.gap_percent());
    best->second = std::min(best->second, trial.gap_percent());
  }

  [[nodiscard]] std::vector<std::string> row(const std::string& pack,
                                             const std::string& method) const {
    double best = 0;
    for (const auto& entry : best_gaps_)
      best += entry.second / static_cast<double>(best_gaps_.size());
    return {pack,
            method,
            std::to_string(tally_.runs()),
            fixed(tally_.mean(values_), 2),
            fixed(tally_.mean(bounds_), 2),
            fixed(tally_.gap_percent(), 2),
            fixed(best, 2),
            fixed(tally_.optimal_percent(), 1),
            fixed(tally_.seconds(), 3)};
  }

 private:
  Tally tally_;
  double values_ = 0;
  double bounds_ = 0;
  std::map<const Entry*, double> best_gaps_;
};

}  // namespace

void write_csv(std::ostream& out, const std::vector<Trial>& trials) {
  out << "pack,instance,method,seed,height,lower_bound,optimum,gap_percent,seconds,work\n";
  for (const Trial& trial : trials) {
    if (!trial.done) continue;
    const Entry& entry = *trial.entry;
    out << csv_line({entry.pack, entry.name, trial.contender->name, std::to_string(trial.seed),
                     trial.value.to_string(), trial.lower_bound.to_string(),
                     entry.optimum ? entry.optimum->to_string() : "",
                     rounded(trial.gap_percent(), 4), rounded(trial.effort.seconds, 4),
                     std::to_string(trial.effort.work)});
  }
}

Table summary_of(const std::vector<Trial>& trials) {
  std::vector<std::string> packs;
  std::map<std::string, std::map<const Contender*, SummaryRow>> by_pack;
  std::map<const Contender*, SummaryRow> overall;
  for (const Trial& trial : trials) {
    if (!trial.done) continue;
    if (by_pack.count(trial.entry->pack) == 0) packs.push_back(trial.entry->pack);
    by_pack[trial.entry->pack][trial.contender].add(trial);
    overall[trial.contender].add(trial);
  }
  Table rows = {
      {"pack", "method", "runs", "height", "bound", "gap %", "best gap %", "optimal %", "seconds"}};
  for (const std::string& pack : packs) {
    for (const auto& [contender, tally] : by_pack[pack])
      rows.push_back(tally.row(pack, contender->name));
  }
  if (packs.size() == 1) return rows;
  for (const auto& [contender, tally] : overall) rows.push_back(tally.row("all", contender->name));
  return rows;
}

}  // namespace packproof::cli
