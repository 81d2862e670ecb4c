#pragma once

#include "core/story/stories.hpp"

namespace packproof {

/// For sheets and for bars from stock.
extern const Stories kStockStories;

}  // namespace packproof
