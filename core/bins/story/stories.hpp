#pragma once

#include "core/story/stories.hpp"

namespace packproof {

extern const Stories kBinStories;
extern const Stories kMachineStories;

}  // namespace packproof
