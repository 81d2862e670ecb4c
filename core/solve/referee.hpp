#pragma once

#include <optional>
#include <string>

#include "core/io/document.hpp"
#include "core/model/findings.hpp"
#include "core/model/rank.hpp"
#include "core/model/result.hpp"

namespace packproof {

/// Takes what workers find, and makes a checked result of it. It has no engine, and never searches.
class Referee {
 public:
  /// Requires a valid job.
  explicit Referee(Document document);

  // These take a worker's messages, and throw std::logic_error for what does not hold.
  void offer(const std::string& layout);
  void learn(const std::string& findings);

  [[nodiscard]] bool has_layout() const { return best_.has_value(); }

  /// As JSON. Requires a layout.
  [[nodiscard]] std::string result(Effort effort) const;

 private:
  void take(const Layout& layout);

  Scaling scaling_;
  Settings settings_;
  Length quick_bound_;
  VerifiedFindings verified_;
  std::optional<Result> best_;
  Rank rank_ = Rank::none();
};

}  // namespace packproof
