#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <vector>

#include "core/engine/engine.hpp"
#include "core/lp/knapsack.hpp"
#include "core/lp/linear_model.hpp"

namespace packproof {

constexpr std::int64_t kSliceCells = 2'000'000;

/// Slices of one length that are there anyway.
struct SliceSupply {
  Length length = 0;
  Length count = 0;
};

/// How many slices of `capacity` does it take to cut these types, besides those supplied?
/// A type's width lies in the slice, and its height is the number of slices that a piece needs.
struct SliceProblem {
  Length capacity = 0;
  std::vector<ItemType> types =
      {};  ///< Each fits the capacity some way round, or has a count of 0.
  std::vector<SliceSupply> supplies = {};  ///< None is longer than the capacity.
  std::int64_t most_cells = kSliceCells;   ///< For the knapsack's table.
  /// Down for a true bound, or up for columns that can be cut. Up allows no supplies and no
  /// rotation.
  Rounding rounding = Rounding::kDown;
};

/// The cutting-stock LP of a SliceProblem, by column generation (Gilmore and Gomory 1961), with
/// several stock lengths (Belov and Scheithauer 2002).
///
/// HiGHS only suggests prices. After each round they are made whole and valued exactly with the
/// knapsack, so `bound` is true at every moment, whatever the floating point did. The prices that
/// go to the knapsack are a mean of the new ones and the best so far (Wentges 1997), which saves
/// many rounds.
///
/// If the knapsack rounds up to a coarser unit, `bound` holds only for the rounded sizes. Once the
/// knapsack has no more columns, `dearest_patterns` then looks for them among the true sizes.
class SliceLp {
 public:
  /// A column: which types lie in a slice of which supply. The last supply is the unlimited one.
  struct Column {
    std::size_t supply = 0;
    Pattern pattern;   ///< Its wares are types.
    double times = 0;  ///< How often the LP uses it.
  };

  explicit SliceLp(SliceProblem problem);

  /// Stops early once the bound reaches `enough`, or once it is plain that it cannot pass `known`.
  void aim(Length known, Length enough = std::numeric_limits<Length>::max());

  /// Goes on to within this share of the LP's optimum, even when the bound can rise no more.
  void converge(double share = 2e-5) { converge_ = share; }

  /// Starts from a pattern of types that is likely to be useful, in the shortest supply it fits.
  /// Pieces that the problem does not have are left out.
  void suggest(const Pattern& pattern);

  /// One round.
  Work step();
  [[nodiscard]] bool finished() const { return finished_; }

  [[nodiscard]] Length bound() const { return bound_; }

  /// The same before rounding up.
  [[nodiscard]] double value() const { return best_value_; }

  /// How many slices the last solution takes.
  [[nodiscard]] double slices() const { return slices_; }

  /// The prices behind the bound, one for each type, and the knapsack's unit.
  [[nodiscard]] std::vector<Price> prices() const;
  [[nodiscard]] Length unit() const { return knapsack_ ? knapsack_->unit() : 1; }

  /// The columns that the last solution uses.
  [[nodiscard]] std::vector<Column> used_columns() const;

 private:
  /// Types that a slice cannot tell apart. If a type fits only turned, its row has it that way.
  struct Row {
    std::uint32_t type = 0;
    bool turned = false;
    double yield = 0;  ///< How many of the row's slices a turned one stands for.
    Area demand = 0;
  };

  [[nodiscard]] bool rounds_up() const { return problem_.rounding == Rounding::kUp && unit() > 1; }
  void make_rows();
  void add_exact_fits(Work& spent);
  void open_model();
  bool price(const std::vector<double>& point);
  bool price_true_sizes(Work& spent);
  void value_exactly(const std::vector<Price>& prices);
  bool add_if_useful(std::size_t supply, Pattern pattern);
  void add(std::size_t supply, Pattern pattern);
  [[nodiscard]] Length length_of(std::size_t supply) const;

  SliceProblem problem_;
  std::vector<Row> rows_;
  std::vector<Ware> wares_;
  std::vector<std::uint32_t> row_of_;
  std::unique_ptr<Knapsack> knapsack_;
  std::unique_ptr<LinearModel> model_;
  double scale_ = 1;
  std::vector<Column> columns_;  ///< Here the wares are rows.
  std::vector<double> values_;
  std::vector<double> duals_;
  std::vector<double> centre_;
  std::vector<Price> best_prices_;
  double best_value_ = std::numeric_limits<double>::lowest();
  double slices_ = 0;
  Length bound_ = 0;
  Length known_ = 0;
  Length enough_ = std::numeric_limits<Length>::max();
  std::size_t rounds_ = 0;
  double converge_ = 0;
  bool finished_ = false;
};

}  // namespace packproof
