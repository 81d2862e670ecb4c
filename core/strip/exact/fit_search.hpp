#pragma once

#include <cstddef>
#include <optional>

#include "core/strip/exact/column_search.hpp"
#include "core/strip/exact/contiguous_search.hpp"

namespace packproof {

/// Decides whether pieces fit into a rectangle, one axis after the other (Côté, Dell'Amico and Iori
/// 2014): for each solution of the contiguous relaxation it looks for the other coordinates.
///
/// The first pass uses all of Mesyagutov's rules. Most refutations end there, with no solution of
/// the relaxation at all. If there are some but none gives a layout, a second pass goes through all
/// that a layout could have.
///
/// Where the other axis fails, bisection finds the fewest first pieces that already fail, and the
/// search leaves that whole branch: a Benders cut, in depth-first form.
class FitSearch {
 public:
  FitSearch(FitQuery query, Pricing pricing, ContiguousSearchOptions options);

  /// Runs until `spent` reaches `budget`. Call it no more once it has decided.
  Verdict run(Work budget, Work& spent);

  /// After kFound.
  [[nodiscard]] const Layout& layout() const { return layout_; }

 private:
  void check(std::size_t pieces, Work& spent);
  bool go_on_checking(Work budget, Work& spent);

  FitQuery query_;
  Pricing pricing_;
  ContiguousSearchOptions options_;
  std::optional<ContiguousSearch> relaxation_;
  std::optional<ColumnSearch> other_axis_;
  std::size_t checking_ = 0;  ///< How many first pieces it has.
  std::size_t passing_ = 0;   ///< This many are not known to fail.
  std::size_t failing_ = 0;   ///< This many fail; 0 before any do.
  Work checked_for_ = 0;
  bool second_pass_ = false;
  bool relaxation_fits_ = false;
  Layout layout_;
};

}  // namespace packproof
