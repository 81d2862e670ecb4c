#include "api/thread_pool.hpp"

#include <algorithm>
#include <utility>

#ifdef __linux__
#include <sched.h>
#endif

#include "core/problems/table.hpp"

namespace packproof {

std::uint32_t core_count() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return std::thread::hardware_concurrency();
}

ThreadPool::ThreadPool(const Scaling& scaling, Incumbent start, const Settings& settings)
    : scaling_(&scaling), shared_(std::move(start)) {
  const std::uint32_t count =
      std::clamp(settings.workers != 0 ? settings.workers : core_count(), 1U, kMaxWorkers);
  running_ = count;
  try {
    for (std::uint32_t index = 0; index < count; ++index) {
      threads_.emplace_back([this, settings, index, count] { run(settings, {index, count}); });
    }
  } catch (...) {
    join();
    throw;
  }
}

ThreadPool::~ThreadPool() {
  join();
}

bool ThreadPool::wait(std::chrono::duration<double> longest) {
  std::unique_lock lock(mutex_);
  return ended_.wait_for(lock, longest, [this] { return running_ == 0; });
}

ThreadPool::Progress ThreadPool::progress() {
  const std::lock_guard lock(mutex_);
  return {shared_.has_layout(), shared_.rank().height,
          shared_.rank().left_out > 0 ? 0 : shared_.lower_bound()};
}

const Incumbent& ThreadPool::finish() {
  join();
  if (failure_) std::rethrow_exception(failure_);
  return shared_;
}

void ThreadPool::join() {
  stopping_ = true;
  for (std::thread& thread : threads_) thread.join();
  threads_.clear();
}

void ThreadPool::run(const Settings& settings, WorkerId worker) {
  std::exception_ptr failure;
  try {
    Solver solver(*scaling_, solvers_of(scaling_->problem()), settings, worker);
    search(solver);
    work_ += solver.work();
  } catch (...) {
    failure = std::current_exception();
    stopping_ = true;
  }
  const std::lock_guard lock(mutex_);
  if (failure) failure_ = failure;
  --running_;
  ended_.notify_all();
}

void ThreadPool::search(Solver& solver) {
  Incumbent& own = solver.incumbent();
  exchange(own);
  while (!solver.finished() && !(stopping_ && own.has_layout())) {
    solver.step();
    exchange(own);
  }
}

void ThreadPool::exchange(Incumbent& own) {
  const std::lock_guard lock(mutex_);
  if (own.rank() < shared_.rank()) shared_.offer(own.layout(), own.rank());
  if (shared_.rank() < own.rank()) own.offer(shared_.layout(), shared_.rank());
  shared_.learn(own.findings());
  own.learn(shared_.findings());
  shared_.raise_bound(own.lower_bound());
  own.raise_bound(shared_.lower_bound());
}

}  // namespace packproof
