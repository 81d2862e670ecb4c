#include "ui/state/page/pending_task.hpp"

#include <utility>

#include "core/text/text.hpp"

namespace packproof::ui {

PendingTask* TaskDispatcher::take(std::uint32_t id) {
  const auto found = waiting_.extract(id);
  if (!found) return nullptr;
  found.mapped()->id_ = 0;
  return found.mapped();
}

void TaskDispatcher::on_reply(std::uint32_t id, std::string_view bytes) {
  PendingTask* task = take(id);
  if (task == nullptr) return;
  ByteReader in(bytes);
  if (in.flag()) {
    task->read_(in);
  } else {
    task->error_ = sentence(in.text());
  }
}

void TaskDispatcher::on_failure(std::uint32_t id, const std::string& cause) {
  if (PendingTask* task = take(id)) task->error_ = "The solver failed (" + cause + "). Try again.";
}

void PendingTask::start(const std::string& kind, const std::string& argument,
                        const std::string& input, std::function<void(ByteReader&)> read) {
  cancel();
  error_.clear();
  read_ = std::move(read);
  id_ = ++dispatcher_->last_id_;
  dispatcher_->waiting_[id_] = this;
  dispatcher_->host().start_task(id_, kind, argument, input);
}

void PendingTask::cancel() {
  if (id_ == 0) return;
  dispatcher_->host().cancel_task(id_);
  dispatcher_->take(id_);
}

}  // namespace packproof::ui
