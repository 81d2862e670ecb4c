#pragma once

#include <span>

#include "core/model/recipe.hpp"

namespace packproof {

[[nodiscard]] std::span<const GeneratorKind> sheet_generators();

}  // namespace packproof
