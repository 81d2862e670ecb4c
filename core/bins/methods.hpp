#pragma once

#include <span>

#include "core/engine/method_table.hpp"

namespace packproof {

[[nodiscard]] std::span<const Method> bin_methods();
extern const Solvers kBinSolvers;

[[nodiscard]] std::span<const Method> machine_methods();
extern const Solvers kMachineSolvers;

}  // namespace packproof
