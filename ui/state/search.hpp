#pragma once

#include <cstdint>

#include "core/model/result.hpp"
#include "ui/state/host.hpp"
#include "ui/state/solution.hpp"

namespace packproof::ui {

/// The page's side of a search that runs in the workers: its phase and its clock.
class Search {
 public:
  enum class Phase : std::uint8_t {
    kIdle,  ///< Not begun for this task, or failed.
    kRunning,
    kPaused,  ///< Stopped or at its limit. The workers keep their state.
    kEnded,   ///< Proven optimal, or the method has nothing more to try.
  };

  explicit Search(Host& host) : host_(&host) {}

  [[nodiscard]] Phase phase() const { return phase_; }
  [[nodiscard]] bool running() const { return phase_ == Phase::kRunning; }
  [[nodiscard]] Effort effort() const;

  /// How much of this run's time limit has passed, from 0 to 1. 0 if it has none.
  [[nodiscard]] double progress() const;

  /// Begins from the solution's layout, if it has one, or goes on if paused.
  void run(const Solution& solution);

  /// Stops the workers and the clock.
  void halt(Phase next);

  /// Forgets the search, for a new task.
  void reset();

  void set_work(std::uint64_t work) { before_.work = work; }

 private:
  Host* host_;
  Phase phase_ = Phase::kIdle;
  Effort before_;  ///< Its seconds leave out the present run.
  double started_ = 0;
  double limit_ = 0;
};

}  // namespace packproof::ui
