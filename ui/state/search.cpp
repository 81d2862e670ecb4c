#include "ui/state/search.hpp"

#include <algorithm>

#include "core/io/link.hpp"

namespace packproof::ui {

Effort Search::effort() const {
  return {before_.seconds + (running() ? host_->now() - started_ : 0), before_.work};
}

double Search::progress() const {
  return running() && limit_ > 0 ? std::min(1.0, (host_->now() - started_) / limit_) : 0;
}

void Search::run(const Solution& solution) {
  if (running()) return;
  limit_ = solution.settings().time_limit();
  started_ = host_->now();
  const bool resuming = phase_ == Phase::kPaused;
  phase_ = Phase::kRunning;
  if (resuming) {
    host_->resume_search(limit_);
    return;
  }
  const Plan* start = solution.result() ? &solution.result()->plan() : nullptr;
  host_->start_search(write_link(solution.job(), solution.settings(), start), limit_,
                      solution.settings().workers);
}

void Search::halt(Phase next) {
  if (running()) host_->stop_search();
  before_ = effort();
  phase_ = next;
}

void Search::reset() {
  halt(Phase::kIdle);
  before_ = {};
}

}  // namespace packproof::ui
