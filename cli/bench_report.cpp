#include "cli/bench_report.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "core/text/csv.hpp"
#include "core/text/text.hpp"

namespace packproof::cli {
namespace {

class Tally {
 public:
  void add(const Trial& trial) {
    ++trials_;
    height_ += trial.height.to_double();
    bound_ += trial.lower_bound.to_double();
    gap_ += trial.gap_percent();
    optimal_ += trial.height == trial.reference() ? 100 : 0;
    seconds_ += trial.effort.seconds;
    const auto [best, is_new] = best_gaps_.try_emplace(trial.entry, trial.gap_percent());
    best->second = std::min(best->second, trial.gap_percent());
  }

  [[nodiscard]] std::vector<std::string> row(const std::string& pack,
                                             const std::string& method) const {
    double best = 0;
    for (const auto& entry : best_gaps_)
      best += entry.second / static_cast<double>(best_gaps_.size());
    const auto mean = [&](double sum, int decimals) {
      return fixed(sum / static_cast<double>(trials_), decimals);
    };
    return {
        pack,          method,         std::to_string(trials_), mean(height_, 2), mean(bound_, 2),
        mean(gap_, 2), fixed(best, 2), mean(optimal_, 1),       mean(seconds_, 3)};
  }

 private:
  std::size_t trials_ = 0;
  double height_ = 0;
  double bound_ = 0;
  double gap_ = 0;
  double optimal_ = 0;
  double seconds_ = 0;
  std::map<const Entry*, double> best_gaps_;
};

}  // namespace

void write_csv(std::ostream& out, const std::vector<Trial>& trials) {
  out << "pack,instance,method,seed,height,lower_bound,optimum,gap_percent,seconds,work\n";
  for (const Trial& trial : trials) {
    if (!trial.done) continue;
    const Entry& entry = *trial.entry;
    out << csv_line({entry.pack, entry.name, trial.contender->name, std::to_string(trial.seed),
                     trial.height.to_string(), trial.lower_bound.to_string(),
                     entry.optimum ? entry.optimum->to_string() : "",
                     rounded(trial.gap_percent(), 4), rounded(trial.effort.seconds, 4),
                     std::to_string(trial.effort.work)});
  }
}

Table summary_of(const std::vector<Trial>& trials) {
  std::vector<std::string> packs;
  std::map<std::string, std::map<const Contender*, Tally>> by_pack;
  std::map<const Contender*, Tally> overall;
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
