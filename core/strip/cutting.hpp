#pragma once

#include <cstdint>
#include <vector>

#include "core/engine/random.hpp"
#include "core/model/box.hpp"

namespace packproof {

/// Cuts a rectangle into this many pieces of whole sizes.
///
/// The next piece to cut is drawn with a weight of its area times its long side over its short one,
/// which keeps the pieces alike. It is cut in two across its long side at a random place; or, with
/// `pinwheels`, for the first cut and half of the others, into four around a fifth, which no cut
/// from edge to edge can part. O(n log n). Throws InputError if the rectangle is too small.
[[nodiscard]] std::vector<Box> cut_rectangle(Length width, Length height, std::int64_t pieces,
                                             bool pinwheels, Random& random);

}  // namespace packproof
