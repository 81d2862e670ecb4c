#pragma once

#include <optional>

#include "core/import/listing.hpp"
#include "core/import/source.hpp"

namespace packproof {

// Tables with tabs, semicolons, commas, bars or blanks between their cells. Each gives nothing for
// other text.

/// One whose header is among its first rows. Above it may stand titles, and rows that give the
/// strip width, the kerf or the margin.
[[nodiscard]] std::optional<Listing> read_headed_table(Source& source);

/// Whether these rows have such a header.
[[nodiscard]] bool has_header(const Grid& rows);

/// One without a header.
[[nodiscard]] std::optional<Listing> read_bare_table(Source& source);

}  // namespace packproof
