#pragma once

#include <optional>
#include <string>

#include "core/engine/random.hpp"
#include "core/sheets/instance.hpp"

namespace packproof::test {

/// Up to six pieces, and up to three sizes of stock with counts and prices, some of them free.
[[nodiscard]] SheetInstance tiny_sheet_instance(Random& random, bool rotation);

/// The least cost with guillotine cuts, by trying every cut. Nothing if the stock runs out.
[[nodiscard]] std::optional<Cost> brute_force_guillotine_cost(const SheetInstance& instance);

/// Why a saw could not make exactly the pieces from the stock this way, or "none". It looks at the
/// positions alone.
[[nodiscard]] std::string sawing_fault(const SheetInstance& instance, const SheetLayout& layout);

}  // namespace packproof::test
