#pragma once

#include <cstdint>

namespace packproof {

/// Effort in ticks. Engines count their own operations, weighted so that a tick takes very roughly
/// 10 ns. Unlike time, the count is the same on every machine.
using Work = std::uint64_t;

/// A method that can be paused: it works on an Incumbent, a little at a time.
///
/// An engine reads no clock and starts no thread. Its caller decides when to stop, whom to give
/// the next turn, and what to tell other workers.
class Engine {
 public:
  Engine() = default;
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  Engine(Engine&&) = delete;
  Engine& operator=(Engine&&) = delete;
  virtual ~Engine() = default;

  /// Works until it has spent about `budget`, and returns what it spent. It may return early
  /// after an improvement. Requires an incumbent that is not yet optimal or a question of its
  /// own, and not finished().
  virtual Work step(Work budget) = 0;

  /// Whether more steps could find nothing more.
  [[nodiscard]] virtual bool finished() const { return false; }

  /// Whether it has a question of its own open, and wants steps even once the layout is optimal.
  [[nodiscard]] virtual bool has_own_question() const { return false; }
};

}  // namespace packproof
