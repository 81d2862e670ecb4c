#pragma once

#include <string_view>

#include "core/model/scaling.hpp"
#include "core/story/story.hpp"

namespace packproof {

struct Solvers;
struct Stories;

constexpr std::int64_t kMostPiecesInBoundStory = 300;

/// Throws InputError past that.
void require_drawable(const Scaling& scaling);

/// Why the bounds with these names hold, each with its witness. Commas part the names, which are
/// those of the quick bounds and the LP's. Throws InputError past kMostPiecesInBoundStory.
[[nodiscard]] Story bound_story(const Scaling& scaling, const Solvers& solvers,
                                const Stories& stories, std::string_view names);

}  // namespace packproof
