#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>

#include "core/io/bytes.hpp"
#include "ui/state/host.hpp"

namespace packproof::ui {

class Errand;

/// Hands each worker's reply to the Errand that waits for it.
class ErrandDesk {
 public:
  explicit ErrandDesk(Host& host) : host_(&host) {}

  [[nodiscard]] Host& host() const { return *host_; }
  void on_reply(std::uint32_t id, std::string_view bytes);
  void on_failure(std::uint32_t id, const std::string& cause);

 private:
  friend class Errand;

  Errand* take(std::uint32_t id);

  Host* host_;
  std::map<std::uint32_t, Errand*> waiting_;
  std::uint32_t last_id_ = 0;
};

/// A piece of work for a worker, as core/story/errand.hpp lists them. Starting another, or
/// destroying this, calls it off.
class Errand {
 public:
  explicit Errand(ErrandDesk& desk) : desk_(&desk) {}
  Errand(const Errand&) = delete;
  Errand& operator=(const Errand&) = delete;
  Errand(Errand&&) = delete;
  Errand& operator=(Errand&&) = delete;
  ~Errand() { cancel(); }

  void start(const std::string& kind, const std::string& argument, const std::string& input,
             std::function<void(ByteReader&)> read);
  void cancel();

  [[nodiscard]] bool waiting() const { return id_ != 0; }

  /// A sentence, if the last one was refused or failed.
  [[nodiscard]] const std::string& error() const { return error_; }

 private:
  friend class ErrandDesk;

  ErrandDesk* desk_;
  std::uint32_t id_ = 0;
  std::function<void(ByteReader&)> read_;
  std::string error_;
};

}  // namespace packproof::ui
