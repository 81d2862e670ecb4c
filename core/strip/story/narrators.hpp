#pragma once

#include <memory>

#include "core/story/script.hpp"

namespace packproof {

[[nodiscard]] std::unique_ptr<Narrator> make_layout_narrator(Script& script);
[[nodiscard]] std::unique_ptr<Narrator> make_search_narrator(Script& script);
[[nodiscard]] std::unique_ptr<Narrator> make_genetic_narrator(Script& script);
[[nodiscard]] std::unique_ptr<Narrator> make_tree_narrator(Script& script);

}  // namespace packproof
