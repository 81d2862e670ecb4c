#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/bins/search/bin_plan.hpp"
#include "core/engine/dead_ends.hpp"
#include "core/engine/engine.hpp"
#include "core/engine/verdict.hpp"
#include "core/lp/fill_tables.hpp"

namespace packproof {

/// None is needed for a right answer.
struct CompletionRules {
  bool waste = true;      ///< The bins waste no more room than the pieces leave over.
  bool worth = true;      ///< The same in prices: no more than the pieces fall short of full bins.
  bool maximal = true;    ///< No piece left would still fit into a closed bin.
  bool dominance = true;  ///< No piece left could replace a smaller one, or two, in a closed bin.
  bool dead_ends = true;  ///< The same pieces have not failed with as many bins before.
};

/// Decides whether pieces fit into a number of bins, by bin completion: each bin takes the largest
/// piece left and then, in every way that is not dominated, some others.
///
/// With the LP's prices, only bins that are nearly as dear as possible remain to be tried. That
/// makes it quick exactly where the LP leaves the question open.
class Completion {
 public:
  /// Any prices will do, or none. Requires at least one piece.
  Completion(std::vector<ItemType> types, Length capacity, Length bins,
             const std::vector<Price>& prices, CompletionRules rules = {});

  /// What making its tables has cost.
  [[nodiscard]] Work setup() const { return 200 + sums_.ticks() + worths_.ticks(); }

  /// Runs until `spent` reaches `budget`. Call it no more once it has decided.
  Verdict run(Work budget, Work& spent);

  /// After kFound.
  [[nodiscard]] std::vector<Bin> bins() const;

 private:
  struct Kind {
    std::uint32_t type = 0;
    Length size = 0;
    std::int32_t left = 0;
    std::int32_t price = 0;
  };

  /// A piece in a bin, and the state after it.
  struct Frame {
    std::size_t kind = 0;
    std::size_t next = 0;  ///< The kinds below this are still to be tried after it.
    Length bin = 0;
    Length free = 0;
    Length worth = 0;
    Area spare_room = 0;  ///< What this bin and the later ones may waste.
    Area spare_worth = 0;
    bool closed = false;
  };

  void make_tables(const std::vector<Price>& prices);
  [[nodiscard]] bool hopeful(const Frame& frame, std::size_t kinds) const;
  [[nodiscard]] bool any_left(Length least, Length most) const;
  [[nodiscard]] bool dominated() const;
  void try_next(Work& spent);
  void add(Frame frame, std::size_t kind);
  void open_bin(Frame frame);
  void back();

  Length capacity_;
  Length bins_;
  CompletionRules rules_;
  std::vector<Kind> kinds_;
  std::int64_t pieces_left_ = 0;
  SumTable sums_;
  PriceTable worths_;
  Length dearest_ = 0;
  std::vector<Area> weights_;
  Area key_ = 0;
  std::vector<Frame> frames_;
  DeadEnds dead_ends_;
};

}  // namespace packproof
