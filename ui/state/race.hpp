#pragma once

#include <cstdint>
#include <list>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/generate/generators.hpp"
#include "core/model/settings.hpp"
#include "core/story/lap.hpp"
#include "ui/state/errand.hpp"
#include "ui/state/score_table.hpp"

namespace packproof::ui {

/// Methods run with equal work, each by one worker: on one job, or on generated packs.
class Race {
 public:
  struct Run {
    explicit Run(ErrandDesk& desk) : errand(desk) {}

    Errand errand;
    std::string method;
    std::string pack;
    Measure optimum;  ///< Known only in a pack.
    std::optional<Lap> lap;
  };

  explicit Race(ErrandDesk& desk) : desk_(&desk) {}

  /// The settings' own method keeps its parameters, and all share the seed.
  void start(const StripJob& job, const Settings& settings, const std::vector<std::string>& methods,
             std::uint64_t work);

  /// On the seeds 1 to `count` of each pack, as `packproof bench` does.
  void start(std::span<const Pack> packs, std::uint64_t count,
             const std::vector<std::string>& methods, std::uint64_t work);
  void stop();
  void clear() { runs_.clear(); }

  [[nodiscard]] const std::list<Run>& runs() const { return runs_; }
  [[nodiscard]] bool running() const;
  [[nodiscard]] std::size_t finished() const;

  /// The best that any run on the job has proven.
  [[nodiscard]] Measure lower_bound() const;

  /// A row for each method that has finished; for packs, for each pack and method.
  [[nodiscard]] ScoreTable table() const;
  [[nodiscard]] std::string status() const;

 private:
  Run& enter(const StripJob& job, const Settings& settings);
  [[nodiscard]] ScoreTable pack_table() const;

  ErrandDesk* desk_;
  std::list<Run> runs_;
  Problem problem_ = Problem::kStrip;
};

}  // namespace packproof::ui
