#pragma once

#include <span>

#include "core/engine/method_table.hpp"

namespace packproof {

[[nodiscard]] std::span<const Method> sheet_methods();
extern const Solvers kSheetSolvers;

[[nodiscard]] std::span<const Method> stock_bar_methods();
extern const Solvers kStockBarSolvers;

[[nodiscard]] std::span<const Method> sawn_strip_methods();
extern const Solvers kSawnStripSolvers;

}  // namespace packproof
