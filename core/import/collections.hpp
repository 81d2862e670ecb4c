#pragma once

#include <optional>

#include "core/import/listing.hpp"
#include "core/import/source.hpp"

namespace packproof {

/// Reads one instance of a benchmark file that holds many: the .2bp classes, OR-Library's strip1
/// and binpack, or the named cutting stock instances of Wäscher and Gau. Nothing for other text.
[[nodiscard]] std::optional<Listing> read_collection(Source& source);

}  // namespace packproof
