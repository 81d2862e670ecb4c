#pragma once

#include <string_view>

#include "core/import/listing.hpp"
#include "core/import/source.hpp"

namespace packproof {

/// An item as a person types it: `600x400`, `600 400`, `3 × 60x40 shelf`, `shelf 60x40 cm, 3 pcs`,
/// `60x40*3`, `10 1/2 x 3' 2"`. Boxes have three sizes, and bins and machines one. A unit after the
/// last size alone holds for all.
///
/// With one number too many, the first or the last is the quantity if its x is spaced unlike the
/// others. Otherwise it throws an Ambiguity, which the option `columns` settles.
[[nodiscard]] Entry read_typed_line(std::string_view line, Source& source);

/// Each line as one, after any title.
[[nodiscard]] Listing read_typed_lines(Source& source);

}  // namespace packproof
