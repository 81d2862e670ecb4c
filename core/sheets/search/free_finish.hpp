#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/sheets/search/beam_fit.hpp"
#include "core/sheets/search/ruin_recreate.hpp"

namespace packproof {

/// Completes a guillotine layout that lacks a few pieces, by giving up the cuts of a sheet for
/// each: the beam packs that sheet afresh with the piece added.
///
/// RuinRecreate passes through thousands of such layouts a second, and most share their sheets. So
/// it remembers what it has tried, and keeps to a share of the work.
class FreeFinish {
 public:
  /// The instance must outlive this.
  FreeFinish(const StripInstance& instance, std::uint64_t seed);

  /// `clock` is all work so far, and has this attempt's added.
  std::optional<SheetLayout> operator()(const RuinRecreate& search, Work& clock);

 private:
  struct Tried {
    std::uint64_t key = 0;
    Layout layout;  ///< Empty if none was found.
  };

  const Layout& with_piece(const CutTree& sheet, std::uint32_t type, Work& clock);

  const StripInstance* instance_;
  Random random_;
  BeamFit beam_;
  std::vector<Tried> tried_;  ///< By the low bits of the key; a newer entry replaces an older.
  std::vector<std::uint32_t> pieces_;
  Work own_work_ = 0;
};

}  // namespace packproof
