#pragma once

#include "core/story/stories.hpp"

namespace packproof {

extern const Stories kStripStories;

[[nodiscard]] Narrators strip_narrators(Script& script, const Method& method);

}  // namespace packproof
