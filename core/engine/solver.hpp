#pragma once

#include <cstdint>
#include <memory>

#include "core/engine/engine.hpp"
#include "core/engine/incumbent.hpp"
#include "core/engine/method_table.hpp"
#include "core/engine/worker_id.hpp"
#include "core/model/scaling.hpp"
#include "core/model/settings.hpp"

namespace packproof {

/// One worker's search. A native thread and a Web Worker drive it the same way: call `step` until
/// it is finished or time is up, pass on what the incumbent gains, and offer it what others found.
///
/// Every step has the same budget, so the course of a lone solver depends on the instance, the
/// settings and nothing else.
class Solver {
 public:
  /// The solvers are the job's problem's. The scaling and the observer must outlive this. Throws
  /// InputError for settings that are invalid or do not suit the instance.
  Solver(const Scaling& scaling, const Solvers& solvers, const Settings& settings,
         WorkerId worker = {}, trace::Observer* observer = nullptr);

  /// Takes a fraction of a millisecond on most instances. Does nothing once finished.
  void step();

  /// The layout is optimal and no question is open, the method has ended, or this worker has spent
  /// its part of the work limit. Never true without a layout.
  [[nodiscard]] bool finished() const;

  /// Grants the work limit once more.
  void extend() { work_limit_ = work_ + allowance_; }

  [[nodiscard]] Incumbent& incumbent() { return *incumbent_; }
  [[nodiscard]] Work work() const { return work_; }

 private:
  std::unique_ptr<Incumbent> incumbent_;
  std::unique_ptr<Engine> engine_;
  Work allowance_;
  Work work_limit_;
  Work work_ = 0;
};

}  // namespace packproof
