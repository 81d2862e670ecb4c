#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>

namespace packproof {

constexpr double kDefaultSeconds = 10;
constexpr std::int64_t kMaxSeconds = std::int64_t{366} * 24 * 60 * 60;
constexpr std::uint32_t kMaxWorkers = 256;

/// How to solve: what a link or a command line says besides the job.
struct Settings {
  std::string method = "auto";
  /// Values for the method's parameters, as typed. The rest keep their defaults.
  std::map<std::string, std::string> parameters = {};
  std::optional<double> seconds = std::nullopt;  ///< As given; see time_limit().
  std::uint64_t work = 0;  ///< Work limit over all workers, in ticks; 0 for none.
  std::uint64_t seed = 1;
  std::uint32_t workers = 0;  ///< Threads or Web Workers; 0 for one a core.

  /// In seconds; 0 for none. A work limit replaces the default, so that its result repeats.
  [[nodiscard]] double time_limit() const {
    return seconds.value_or(work == 0 ? kDefaultSeconds : 0);
  }

  friend bool operator==(const Settings&, const Settings&) = default;
};

}  // namespace packproof
