#pragma once

#include <cstdint>

#include "core/model/scaling.hpp"
#include "core/model/settings.hpp"
#include "core/story/story.hpp"

namespace packproof {

struct Solvers;
struct Stories;

constexpr std::int64_t kMostPiecesInStory = 60;

/// Runs the real method with an observer, and tells what it saw. The last step shows the layout
/// that the run returned, also if the story had to stop before. Throws InputError past
/// kMostPiecesInStory, and for settings that do not suit.
[[nodiscard]] Story method_story(const Scaling& scaling, const Solvers& solvers,
                                 const Stories& stories, Settings settings);

}  // namespace packproof
