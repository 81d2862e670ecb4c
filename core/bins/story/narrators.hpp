#pragma once

#include <memory>

#include "core/story/script.hpp"

namespace packproof {

[[nodiscard]] std::unique_ptr<Narrator> make_fit_narrator(Script& script);
[[nodiscard]] std::unique_ptr<Narrator> make_tabu_narrator(Script& script);

}  // namespace packproof
