#pragma once

#include "core/model/scaling.hpp"
#include "core/story/story.hpp"

namespace packproof {

/// Each reduction that changes something, before and after.
[[nodiscard]] Story reduction_story(const Scaling& scaling);

}  // namespace packproof
