#pragma once

#include <vector>

#include "core/model/bound.hpp"
#include "core/model/instance.hpp"

namespace packproof {

/// The bounds for boxes: their volume, the tallest, and two views.
///
/// Boxes that are more than half as deep as the base, however they turn, cannot stand behind one
/// another. Seen from the front they are therefore a strip packing, to which all bounds for
/// rectangles apply. The same holds from the side.
[[nodiscard]] std::vector<Bound> box_bounds(const StripInstance& instance);

}  // namespace packproof
