#pragma once

#include <string>

#include "core/engine/random.hpp"
#include "core/model/patterns.hpp"
#include "core/model/plan.hpp"

namespace packproof::test {

/// Up to six pieces, and up to three sizes of stock with counts and prices, some of them free.
[[nodiscard]] StripInstance tiny_sheet_instance(Random& random, bool rotation);

/// The same as a job for sheets, free or not, or for bars. Some have a kerf or a margin.
[[nodiscard]] Job tiny_stock_job(Random& random, const Problem& problem, bool rotation);

/// The least area, with kerfs, that must be left out; and the least cost at that.
struct Optimum {
  Length left_out = 0;
  Cost cost = 0;
};

/// By trying every way to share the pieces out, and on a sheet every cut or every cell. It shares
/// nothing with the solvers. A job needs whole numbers and its prices.
[[nodiscard]] Optimum brute_force_stock(const StripInstance& instance);
[[nodiscard]] Optimum brute_force_stock(const Job& job);

/// Counted as in an Optimum.
[[nodiscard]] Length area_left_out(const Job& job, const Plan& plan);

/// The least height of a tiny strip with guillotine cuts.
[[nodiscard]] Length brute_force_sawn_height(const Job& job);

/// Why a saw could not make exactly the pieces from the stock this way, or "none". It looks at the
/// positions alone.
[[nodiscard]] std::string sawing_fault(const StripInstance& instance, const SheetLayout& layout);

}  // namespace packproof::test
