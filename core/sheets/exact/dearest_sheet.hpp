#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/sheets/exact/sheet_sets.hpp"

namespace packproof {

/// Looks through all sets of pieces for one that a sheet may hold and that is worth more than a
/// limit: the two-dimensional knapsack, by branch and bound.
///
/// A set that SheetSets does not decide quickly counts as fitting. So kExhausted is a proof, and
/// what is found need not be a layout.
class DearestSheet {
 public:
  /// The instance must outlive this.
  DearestSheet(const StripInstance& instance, std::uint64_t seed);

  /// With a worth for each type.
  void start(std::uint32_t stock, const std::vector<std::int64_t>& worths, std::int64_t limit);

  /// Runs until `spent` reaches `budget`. After kFound it goes on for a still dearer set.
  Verdict run(Work budget, Work& spent);

  /// After kFound: a type for each piece.
  [[nodiscard]] std::vector<std::uint32_t> pieces() const { return sets_.pieces(found_); }

  [[nodiscard]] bool gave_up() const { return sets_.full(); }

 private:
  /// Pieces of a type that may still be added.
  struct Candidate {
    std::uint32_t type = 0;
    std::int32_t count = 0;
  };

  struct Node {
    SheetSets::Id set = 0;
    std::int64_t worth = 0;
    std::size_t first = 0;  ///< Of its candidates. The next to try is the last.
  };

  [[nodiscard]] bool may_pass_limit(const Node& node, Work& spent);
  void descend(SheetSets::Id set);

  const StripInstance* instance_;
  SheetSets sets_;
  std::vector<std::uint32_t> order_;
  std::vector<std::int64_t> worths_;
  std::vector<std::uint32_t> by_density_;
  std::vector<std::int32_t> available_;
  std::int64_t limit_ = 0;
  std::vector<Node> path_;
  std::vector<Candidate> candidates_;  ///< Of each node of the path in turn.
  SheetSets::Id found_ = 0;
};

}  // namespace packproof
