#pragma once

#include <span>

#include "core/engine/method_table.hpp"

namespace packproof {

[[nodiscard]] std::span<const Method> box_methods();
extern const Solvers kBoxSolvers;

}  // namespace packproof
