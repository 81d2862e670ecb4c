#include "api/timed_search.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

namespace packproof {

Outcome timed_search(const Scaling& scaling, const Settings& settings,
                     const std::optional<Plan>& start,
                     const std::function<bool(ThreadPool::Progress, double)>& watch) {
  using Clock = std::chrono::steady_clock;
  using Seconds = std::chrono::duration<double>;
  constexpr double kPollSeconds = 0.05;
  const auto seconds = [begun = Clock::now()] { return Seconds(Clock::now() - begun).count(); };

  Incumbent known(scaling.instance());
  if (start) known.offer(scaling.to_layout(*start));
  ThreadPool pool(scaling, std::move(known), settings);
  const double limit = settings.time_limit();
  for (;;) {
    const double left = limit > 0 ? limit - seconds() : kPollSeconds;
    if (left <= 0 || pool.wait(Seconds(std::min(left, kPollSeconds)))) break;
    if (!watch(pool.progress(), seconds())) break;
  }
  const Incumbent& best = pool.finish();
  const Effort effort{seconds(), pool.work()};
  verify(scaling.instance(), best.findings());
  return {{scaling, best.layout(), best.lower_bound()}, effort, best.findings()};
}

}  // namespace packproof
