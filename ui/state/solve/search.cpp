#include "ui/state/solve/search.hpp"

#include <algorithm>
#include <utility>

#include "core/engine/method_settings.hpp"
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
  heard_ = false;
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

void Search::prove(const Solution& solution) {
  // A proof that was found within the time limit is likely to be found within it again. But this
  // search runs unasked at every opening, so it is kept from heating a phone for long.
  constexpr double kMostSeconds = 60;
  const Settings& own = solution.settings();
  const double limit = own.time_limit();
  // Most methods prove nothing, so the default stands in for them.
  Settings settings = find_method(own.method, solution.problem()).own_question ? own : Settings{};
  settings.work = 0;
  settings.seed = own.seed;
  phase_ = Phase::kProving;
  host_->start_search(write_link(solution.job(), settings, &solution.result()->plan()),
                      limit == 0 ? kMostSeconds : std::clamp(limit, kDefaultSeconds, kMostSeconds),
                      own.workers);
}

void Search::on_progress(std::uint64_t work, double run_seconds) {
  if (!running()) return;
  const double start = host_->now() - run_seconds;
  started_ = std::exchange(heard_, true) ? std::min(started_, start) : start;
  reported_seconds_ = std::max(reported_seconds_, before_.seconds + run_seconds);
  before_.work = work;
}

void Search::halt(Phase next) {
  if (busy()) host_->stop_search();
  before_ = effort();
  phase_ = phase_ == Phase::kProving || phase_ == Phase::kIdle ? Phase::kIdle : next;
}

void Search::reset() {
  halt(Phase::kIdle);
  before_ = {};
  reported_seconds_ = 0;
}

}  // namespace packproof::ui
