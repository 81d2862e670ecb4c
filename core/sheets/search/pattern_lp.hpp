#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/lp/linear_model.hpp"
#include "core/sheets/search/sheet_filler.hpp"

namespace packproof {

/// What is still to be cut, and from what.
struct Remainder {
  explicit Remainder(const StripInstance& instance);

  /// Cuts up to so many sheets this way, as far as parts and stock last. Returns how many.
  std::int64_t cut(const CutTree& pattern, std::int64_t times);

  [[nodiscard]] std::int64_t piece_count() const;

  std::vector<std::int32_t> parts;
  std::vector<std::int64_t> stock;
};

/// The cheapest mix of patterns for a remainder, if parts of sheets could be bought: column
/// generation, with a SheetFiller to find the columns.
///
/// The filler may miss a column, so `cost` is no bound. It is a guide to what a layout could reach.
class PatternLp {
 public:
  struct Column {
    CutTree pattern;
    double times = 0;
  };

  /// The patterns are trimmed to the remainder. It ends once the filler has failed on every pattern
  /// in use, or it has spent about `allowance`. The instance and `random` must outlive this.
  PatternLp(const StripInstance& instance, Remainder remainder, std::vector<Column> start,
            Work allowance, Random& random);

  /// One round of the LP, or of the filler on a few patterns.
  Work step();
  [[nodiscard]] bool finished() const { return finished_; }

  /// Of the last round. Infinite if no mix was found that cuts all parts.
  [[nodiscard]] double cost() const { return cost_; }

  // Once finished.

  /// What a piece of each type is worth, and what a sheet must be worth to pay, on one scale.
  /// Require a finite cost.
  [[nodiscard]] double worth_of(std::uint32_t type) const { return std::max(0.0, duals_[type]); }
  [[nodiscard]] double price_of(std::uint32_t stock) const;

  /// Goes on with a pattern that the filler has missed. It need not be one that a saw can cut, so
  /// call `columns` no more.
  void go_on_with(std::uint32_t stock, const std::vector<std::uint32_t>& types);

  /// The most used first; then a few of the unused that are nearest to paying.
  [[nodiscard]] std::vector<Column> columns() const;

 private:
  void add(CutTree pattern);
  void add_column(std::uint32_t stock, const std::vector<std::uint32_t>& types, CutTree pattern);
  void read_solution();
  [[nodiscard]] double loss_of(const CutTree& pattern) const;

  const StripInstance* instance_;
  Remainder remainder_;
  Work allowance_;
  Work spent_ = 0;
  SheetFiller filler_;
  LinearModel model_;
  double dearest_ = 1;  ///< The LP counts in these.
  std::vector<Column> columns_;
  std::vector<double> duals_;
  std::vector<std::size_t> in_use_;
  double cost_ = LinearModel::kInfinity;
  bool solved_ = false;
  std::size_t turn_ = 0;
  std::size_t failures_ = 0;
  bool finished_ = false;
};

}  // namespace packproof
