#pragma once

#include <cstddef>
#include <vector>

#include "core/engine/engine.hpp"
#include "core/exact/block_stack.hpp"
#include "core/exact/dead_ends.hpp"
#include "core/exact/outlook.hpp"
#include "core/exact/verdict.hpp"
#include "core/search/sheet.hpp"

namespace packproof {

struct ContiguousSearchOptions {
  ContiguousRules rules = {};
  BarOrder order = BarOrder::kWidth;
  bool outlook = true;    ///< Prune by the Outlook.
  bool dead_ends = true;  ///< Prune a state whose pieces end no sooner than those of a dead end.
};

/// Enumerates solutions of the contiguous relaxation within a sheet, depth first.
///
/// With all rules it finds one if there is any. With `rules.for_layouts()` it finds, among others,
/// the heights of the pieces in some layout, if there is a layout.
///
/// Children come in the order that ContiguousRules compares solutions by, so a dead end was met
/// before any state that it prunes, and the earliest solution is never lost.
class ContiguousSearch {
 public:
  ContiguousSearch(const Sheet& sheet, const Pricing& pricing, ContiguousSearchOptions options);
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
    const Bar* started = nullptr;  ///< Null if the frame opened a block.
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
  BlockStack stack_;
  Outlook outlook_;
  std::vector<Area> weights_;
  Area key_ = 0;
  std::vector<Frame> frames_;
  std::vector<Length> scratch_;
  DeadEnds dead_ends_;
};

}  // namespace packproof
