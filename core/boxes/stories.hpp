#pragma once

#include "core/story/stories.hpp"
#include "core/strip/story/pseudocode.hpp"
#include "core/strip/story/stories.hpp"

namespace packproof {

/// Boxes are told as a strip, seen from the front.
inline constexpr Stories kBoxStories{make_illustrator<Illustrator>, kStripCode, strip_narrators};

}  // namespace packproof
