#pragma once

#include <functional>
#include <optional>

#include "cli/thread_pool.hpp"
#include "core/model/result.hpp"

namespace packproof::cli {

struct Outcome {
  Result result;
  Effort effort;
  Findings findings;  ///< Verified.
};

/// Searches on threads, from a checked plan if there is one, until they end, time is up or the user
/// interrupts. `watch` is told the progress and the seconds a few times a second.
[[nodiscard]] Outcome timed_search(
    const Scaling& scaling, const Settings& settings, const std::optional<Plan>& start,
    const std::function<void(ThreadPool::Progress, double)>& watch = nullptr);

}  // namespace packproof::cli
