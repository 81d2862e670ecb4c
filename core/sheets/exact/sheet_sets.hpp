#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "core/sheets/exact/guillotine_fit.hpp"
#include "core/sheets/search/beam_fit.hpp"
#include "core/sheets/search/cut_tree.hpp"
#include "core/sheets/search/excerpt.hpp"
#include "core/strip/exact/fit_search.hpp"

namespace packproof {

/// Sets of pieces on one sheet, each with what is known of whether it fits.
///
/// A set is a smaller one with a piece added, so the searches that build sets share a tree of them,
/// and nothing is worked out twice. The first test puts the new piece into an offcut of the smaller
/// set's layout. Then a heuristic tries, and at last a complete search: GuillotineFit if the
/// instance asks for guillotine cuts, and else the strip's FitSearch.
class SheetSets {
 public:
  using Id = std::uint32_t;

  /// The instance must outlive this.
  SheetSets(const StripInstance& instance, std::uint64_t seed);

  [[nodiscard]] static Id empty_sheet(std::uint32_t stock) { return stock; }

  /// Equal sets are one only if their pieces are added in the same order.
  [[nodiscard]] Id with(Id set, std::uint32_t type);

  /// It takes about 50 MB. Make no more sets then.
  [[nodiscard]] bool full() const;

  /// Works on the set until it is decided or has had `effort`, which gives kUnknown. Nothing if
  /// `spent` reaches `budget` before that; the next call for the same set goes on.
  std::optional<Verdict> test(Id set, Work effort, Work budget, Work& spent);

  [[nodiscard]] Verdict verdict(Id set) const { return sets_[set].verdict; }
  [[nodiscard]] std::uint32_t stock(Id set) const { return sets_[set].stock; }
  [[nodiscard]] Area room(Id set) const { return sets_[set].room; }
  [[nodiscard]] std::vector<std::uint32_t> pieces(Id set) const;

  /// After kFound.
  [[nodiscard]] const Layout& layout(Id set) const { return sets_[set].layout; }

 private:
  struct Set {
    Id smaller = 0;
    std::uint32_t type = 0;
    std::uint32_t stock = 0;
    Verdict verdict = Verdict::kUnknown;
    std::int64_t room = 0;  ///< The area that is left.
    Work tried = 0;         ///< The effort that has failed to decide it.
    Layout layout = {};
  };

  void settle(Set& set, Layout layout);
  bool extend_layout(Set& set, Work& spent);
  void begin(Id id, Work effort, Work& spent);
  Verdict go_on(Work budget, Work& spent);

  const StripInstance* instance_;
  Random random_;
  BeamFit beam_;
  CutTree tree_;
  std::vector<Set> sets_;
  std::unordered_map<std::uint64_t, Id> larger_;
  std::size_t pieces_kept_ = 0;

  // The test being made.
  std::optional<Id> open_;
  std::optional<Excerpt> excerpt_;
  std::optional<GuillotineFit> sawn_;
  std::array<std::optional<FitSearch>, 2> free_;  ///< The second has the axes exchanged.
  std::size_t turn_ = 0;
  Work used_ = 0;
};

}  // namespace packproof
