#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "core/text/bytes.hpp"
#include "ui/state/page/host.hpp"

namespace packproof::ui {

class PendingTask;

/// Hands each worker's reply to the PendingTask that waits for it.
class TaskDispatcher {
 public:
  explicit TaskDispatcher(Host& host) : host_(&host) {}

  [[nodiscard]] Host& host() const { return *host_; }
  void on_reply(std::uint32_t id, std::string_view bytes);
  void on_failure(std::uint32_t id, const std::string& cause);

 private:
  friend class PendingTask;

  PendingTask* take(std::uint32_t id);

  Host* host_;
  std::map<std::uint32_t, PendingTask*> waiting_;
  std::uint32_t last_id_ = 0;
};

/// A piece of work for a worker, as core/solve/worker_task.hpp lists them. Starting another, or
/// destroying this, calls it off.
class PendingTask {
 public:
  explicit PendingTask(TaskDispatcher& dispatcher) : dispatcher_(&dispatcher) {}
  PendingTask(const PendingTask&) = delete;
  PendingTask& operator=(const PendingTask&) = delete;
  PendingTask(PendingTask&&) = delete;
  PendingTask& operator=(PendingTask&&) = delete;
  ~PendingTask() { cancel(); }

  void start(const std::string& kind, const std::string& argument, const std::string& input,
             std::function<void(ByteReader&)> read);
  void cancel();

  [[nodiscard]] bool waiting() const { return id_ != 0; }

  /// A sentence, if the last one was refused or failed.
  [[nodiscard]] const std::string& error() const { return error_; }

 private:
  friend class TaskDispatcher;

  TaskDispatcher* dispatcher_;
  std::uint32_t id_ = 0;
  std::function<void(ByteReader&)> read_;
  std::string error_;
};

}  // namespace packproof::ui
