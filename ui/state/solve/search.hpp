#pragma once

#include <cstdint>

#include "core/model/result.hpp"
#include "ui/state/list/solution.hpp"
#include "ui/state/page/host.hpp"

namespace packproof::ui {

/// The page's side of a search that runs in the workers: its phase and its clock.
class Search {
 public:
  enum class Phase : std::uint8_t {
    kIdle,  ///< Not begun for this job, or failed.
    kRunning,
    kProving,  ///< In the background, for bounds alone. It has no clock, and ends in kIdle.
    kPaused,   ///< Stopped or at its limit. The workers keep their state.
    kEnded,    ///< Proven optimal, or the method has nothing more to try.
  };

  explicit Search(Host& host) : host_(&host) {}

  [[nodiscard]] Phase phase() const { return phase_; }
  [[nodiscard]] bool running() const { return phase_ == Phase::kRunning; }
  [[nodiscard]] bool busy() const { return running() || phase_ == Phase::kProving; }
  [[nodiscard]] Effort effort() const;

  /// How much of this run's time limit has passed, from 0 to 1. 0 if it has none.
  [[nodiscard]] double progress() const;

  /// Begins from the solution's layout, if it has one, or goes on if paused.
  void run(const Solution& solution);

  /// Looks for the proof that the solution's layout is optimal.
  void prove(const Solution& solution);

  /// Stops the workers and the clock.
  void halt(Phase next);

  /// Forgets the search, for a new job.
  void reset();

  /// A worker reports the work of all, and how long it has been at this run. The clock follows it,
  /// so that the time that workers take to start does not count.
  void on_progress(std::uint64_t work, double run_seconds);

  /// The search's age at the last report, however late the page got to read it.
  [[nodiscard]] double reported_seconds() const { return reported_seconds_; }

 private:
  Host* host_;
  Phase phase_ = Phase::kIdle;
  Effort before_;  ///< Its seconds leave out the present run.
  double started_ = 0;
  double limit_ = 0;
  double reported_seconds_ = 0;
  bool heard_ = false;
};

}  // namespace packproof::ui
