#pragma once

#include <cstdint>
#include <vector>

#include "core/model/instance.hpp"

namespace packproof {

/// A simpler instance whose optimum, plus the height of some fixed pieces, is the original's.
/// The steps are those of Boschetti and Montaletti 2010; each returns whether it changed anything.
///
/// Each step limits its own effort, and does less on an instance too large for it.
class Reduction {
 public:
  explicit Reduction(const StripInstance& original);

  /// It has no types if every piece is fixed.
  [[nodiscard]] const StripInstance& instance() const { return instance_; }

  /// Pieces of the original, at the bottom of its strip.
  [[nodiscard]] const Layout& fixed() const { return fixed_; }
  [[nodiscard]] Length fixed_height() const { return fixed_height_; }
  [[nodiscard]] std::uint32_t origin_of(std::uint32_t type) const { return origins_[type]; }

  /// A layout of the reduced instance as one of the original.
  [[nodiscard]] Layout restore(const Layout& layout) const;

  /// Narrows the strip to the widest row that its pieces can make.
  bool narrow_strip();

  /// Widens each piece by what the widest row through it leaves free. The pieces go one after
  /// another, widest first, each seeing the widths already raised. Pieces that may turn stay.
  bool widen_items();

  /// Fixes a piece wider than half the strip if all that could stand beside it fits beside it.
  /// Nothing else can share its rows, so no layout does better with them.
  bool fix_wide_singly();

  /// The same for the widest pieces together, stacked as a staircase; the more of them the better.
  bool fix_wide_group();

 private:
  bool fix(const std::vector<std::uint32_t>& wide, bool beside_first_only, std::int64_t& allowance);
  void drop_empty_types();

  StripInstance instance_;
  std::vector<std::uint32_t> origins_;
  Layout fixed_;
  Length fixed_height_ = 0;
};

/// All steps, in turn, for a few rounds or until none changes anything.
[[nodiscard]] Reduction reduce(const StripInstance& instance);

}  // namespace packproof
