#pragma once

#include <functional>
#include <optional>

#include "api/thread_pool.hpp"
#include "core/model/result.hpp"

namespace packproof {

struct Outcome {
  Result result;
  Effort effort;
  Findings findings;  ///< Verified.
};

/// Searches on threads, from a checked plan if there is one, until they end, time is up or `watch`
/// returns false. That is told the progress and the seconds twenty times a second.
[[nodiscard]] Outcome timed_search(const Scaling& scaling, const Settings& settings,
                                   const std::optional<Plan>& start,
                                   const std::function<bool(ThreadPool::Progress, double)>& watch);

}  // namespace packproof
