#pragma once

#include <cstddef>
#include <vector>

#include "core/engine/dead_ends.hpp"
#include "core/engine/engine.hpp"
#include "core/engine/verdict.hpp"
#include "core/strip/exact/band_stack.hpp"
#include "core/strip/exact/remainder_bound.hpp"
#include "core/strip/heuristics/fit_query.hpp"

namespace packproof {

struct ContiguousSearchOptions {
  ContiguousRules rules = {};
  PoseOrder order = PoseOrder::kWidth;
  bool remainder = true;  ///< Prune by the RemainderBound.
  bool dead_ends = true;  ///< Prune a state whose pieces end no sooner than those of a dead end.
};

/// Enumerates solutions of the contiguous relaxation within a rectangle, depth first.
///
/// With all rules it finds one if there is any. With `rules.for_layouts()` it finds, among others,
/// the heights of the pieces in some layout, if there is a layout.
///
/// Children come in the order that ContiguousRules compares solutions by, so a dead end was met
/// before any state that it prunes, and the earliest solution is never lost.
class ContiguousSearch {
 public:
  ContiguousSearch(const FitQuery& query, const Pricing& pricing, ContiguousSearchOptions options);
  ContiguousSearch(const ContiguousSearch&) = delete;
  ContiguousSearch& operator=(const ContiguousSearch&) = delete;
  ContiguousSearch(ContiguousSearch&&) = delete;
  ContiguousSearch& operator=(ContiguousSearch&&) = delete;
  ~ContiguousSearch() = default;

  /// Runs until `spent` reaches `budget`.
  Verdict run(Work budget, Work& spent);

  /// After kFound: the pieces from the bottom up, without an x.
  [[nodiscard]] const Layout& pieces() const { return stack_.pieces(); }

  /// After kFound: skips all solutions that share this many first pieces with the last.
  void reject_prefix(std::size_t pieces);

 private:
  struct Frame {
    const Pose* started = nullptr;  ///< Null if the frame opened a band.
    std::size_t next = 0;
    bool fruitful = false;
  };

  void try_next(Work& spent);
  void start(std::size_t index);
  void advance(Work& spent);
  void back();
  void remember();
  [[nodiscard]] bool dominated() const;

  ContiguousSearchOptions options_;
  BandStack stack_;
  RemainderBound remainder_;
  std::vector<Area> weights_;
  Area key_ = 0;
  std::vector<Frame> frames_;
  std::vector<Length> scratch_;
  DeadEnds dead_ends_;
};

}  // namespace packproof
