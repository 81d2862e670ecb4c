#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/model/integers.hpp"

namespace packproof {

/// The sums that some of the pieces added so far can make, up to a limit.
///
/// They are kept as runs of consecutive numbers, so a few large sizes and many small ones are both
/// cheap, and nothing grows with the limit. If there are too many runs it drops some and says so:
/// what is left are still true sums, which suits a heuristic but not a bound.
class SubsetSums {
 public:
  explicit SubsetSums(Length limit = 0) { reset(limit); }

  void reset(Length limit);

  /// Adds pieces that each count as `size`, or as `other_size` if that is not 0.
  void add(Length size, std::int64_t count = 1, Length other_size = 0);

  /// Whether no sum is missing.
  [[nodiscard]] bool exact() const { return exact_; }

  /// Whether the limit itself is a sum.
  [[nodiscard]] bool full() const { return largest() == limit_; }
  [[nodiscard]] Length largest() const { return runs_.back().last; }
  [[nodiscard]] std::optional<Length> first_from(Length value) const;
  [[nodiscard]] bool contains(Length value) const { return first_from(value) == value; }

  /// Runs handled since the last reset: a measure of the time taken.
  [[nodiscard]] std::size_t effort() const { return effort_; }

 private:
  struct Run {
    Length first = 0;
    Length last = 0;

    friend bool operator==(const Run&, const Run&) = default;
  };

  /// `kept`, and `moved` shifted by `shift`.
  void unite(const std::vector<Run>& kept, const std::vector<Run>& moved, Length shift,
             std::vector<Run>& out);

  Length limit_ = 0;
  bool exact_ = true;
  std::size_t effort_ = 0;
  std::vector<Run> runs_;
  std::vector<Run> next_;
};

}  // namespace packproof
