#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

#include "core/engine/verdict.hpp"
#include "core/sheets/search/pattern_lp.hpp"
#include "core/sheets/search/ruin_recreate.hpp"

namespace packproof {

/// Looks for guillotine layouts of large quantities, by patterns. Its work follows the number of
/// sizes, and hardly that of the pieces.
///
/// The first layout fills one sheet after another and repeats each as often as it can. After that,
/// each dive solves the PatternLp, cuts the patterns that it uses most, and solves it again for the
/// remainder. RuinRecreate cuts the last few sheets.
class PatternDive {
 public:
  /// The instance must outlive this, and have a piece.
  PatternDive(const StripInstance& instance, std::uint64_t seed);
  PatternDive(const PatternDive&) = delete;
  PatternDive& operator=(const PatternDive&) = delete;
  PatternDive(PatternDive&&) = delete;
  PatternDive& operator=(PatternDive&&) = delete;
  ~PatternDive() = default;

  /// Requires cost > 0.
  void aim_below(Cost cost) { limit_ = std::min(limit_, cost); }

  /// Runs until `spent` reaches `budget`, or it has a layout below the limit, which that then
  /// lowers. If the stock runs out in the first, that comes without the rest. It never proves that
  /// there is none.
  Verdict run(Work budget, Work& spent);

  /// After kFound.
  [[nodiscard]] const SheetLayout& layout() const { return best_; }

 private:
  enum class Phase : std::uint8_t { kGreedy, kLp, kLastSheets };

  bool cut_greedily(Work& spent);
  bool follow_lp(Work& spent);
  bool cut_last_sheets(Work budget, Work& spent);
  void cut(const CutTree& pattern, std::int64_t times);
  void choose_patterns(const std::vector<PatternLp::Column>& columns);
  bool keep(const SheetLayout& rest);
  void restart();
  bool end_dive();

  const StripInstance* instance_;
  Random random_;
  SheetFiller filler_;
  Cost limit_ = std::numeric_limits<Cost>::max();
  SheetLayout best_;
  std::vector<double> first_values_;              ///< Of each part, for the first layout.
  std::vector<PatternLp::Column> first_columns_;  ///< Of the whole instance.
  std::uint64_t dives_ = 0;

  // The dive being made.
  Phase phase_ = Phase::kGreedy;
  Remainder remainder_;
  SheetLayout cut_;
  std::optional<PatternLp> lp_;
  StripInstance last_sheets_;
  std::optional<RuinRecreate> search_;
  Work searched_ = 0;
};

}  // namespace packproof
