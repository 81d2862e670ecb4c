#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

#include "core/engine/solver.hpp"

namespace packproof {

/// The cores that this process may use, which in a container can be fewer than the machine has.
[[nodiscard]] std::uint32_t core_count();

/// Solvers on threads of their own that share every improvement. They start at once.
class ThreadPool {
 public:
  struct Progress {
    bool has_layout = false;
    Length height = 0;
    Length lower_bound = 0;
  };

  /// Searches on from `start`. The scaling must outlive this.
  ThreadPool(const Scaling& scaling, Incumbent start, const Settings& settings);
  ThreadPool(const ThreadPool&) = delete;
  ThreadPool& operator=(const ThreadPool&) = delete;
  ThreadPool(ThreadPool&&) = delete;
  ThreadPool& operator=(ThreadPool&&) = delete;
  ~ThreadPool();

  /// Waits at most this long. True if every thread has ended.
  bool wait(std::chrono::duration<double> longest);

  [[nodiscard]] Progress progress();

  /// Ends the threads as soon as there is a layout, and rethrows what any of them threw.
  const Incumbent& finish();

  [[nodiscard]] Work work() const { return work_; }

 private:
  void run(const Settings& settings, WorkerId worker);
  void search(Solver& solver);
  void exchange(Incumbent& own);
  void join();

  const Scaling* scaling_;
  std::mutex mutex_;
  std::condition_variable ended_;
  Incumbent shared_;
  std::uint32_t running_ = 0;
  std::exception_ptr failure_;

  std::atomic<bool> stopping_ = false;
  std::atomic<Work> work_ = 0;
  std::vector<std::thread> threads_;
};

}  // namespace packproof
