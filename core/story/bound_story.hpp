#pragma once

#include <string_view>

#include "core/model/scaling.hpp"
#include "core/story/story.hpp"

namespace packproof {

constexpr std::int64_t kMostPiecesInBoundStory = 300;

/// Why the bounds with these names hold, each with its witness. Commas part the names, which are
/// those of the quick bounds and the LP's. Throws InputError past kMostPiecesInBoundStory.
[[nodiscard]] Story bound_story(const Scaling& scaling, std::string_view names);

/// Each reduction of a strip that changes something, before and after.
[[nodiscard]] Story reduction_story(const Scaling& scaling);

}  // namespace packproof
