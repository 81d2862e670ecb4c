#include "ui/state/errand.hpp"

#include <utility>

#include "ui/state/draft.hpp"

namespace packproof::ui {

Errand* ErrandDesk::take(std::uint32_t id) {
  const auto found = waiting_.extract(id);
  if (!found) return nullptr;
  found.mapped()->id_ = 0;
  return found.mapped();
}

void ErrandDesk::on_reply(std::uint32_t id, std::string_view bytes) {
  Errand* errand = take(id);
  if (errand == nullptr) return;
  ByteReader in(bytes);
  if (in.flag()) {
    errand->read_(in);
  } else {
    errand->error_ = sentence(in.text());
  }
}

void ErrandDesk::on_failure(std::uint32_t id, const std::string& cause) {
  if (Errand* errand = take(id)) errand->error_ = "The solver failed (" + cause + "). Try again.";
}

void Errand::start(const std::string& kind, const std::string& argument, const std::string& input,
                   std::function<void(ByteReader&)> read) {
  cancel();
  error_.clear();
  read_ = std::move(read);
  id_ = ++desk_->last_id_;
  desk_->waiting_[id_] = this;
  desk_->host().start_errand(id_, kind, argument, input);
}

void Errand::cancel() {
  if (id_ == 0) return;
  desk_->host().cancel_errand(id_);
  desk_->take(id_);
}

}  // namespace packproof::ui
