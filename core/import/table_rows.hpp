#pragma once

#include <span>
#include <string_view>

#include "core/import/columns.hpp"
#include "core/import/listing.hpp"
#include "core/import/source.hpp"

namespace packproof {

/// Adds the rows of a table to the listing, as parts or as stock. The columns' sizes are settled.
/// `title` stands above the header.
///
/// It passes over, and counts in a note: totals and what follows them without sizes, the titles of
/// groups, rows that go on with the one above, bands, and rows that are switched off or have a
/// quantity of 0. A title or a comment that names stock makes the rows below it stock, and one that
/// names a material gives them that. Any other row that cannot be read throws an InputError, unless
/// the options ask for a report.
void read_rows(Source& source, Columns columns, const GridRow* header, std::string_view title,
               std::span<const GridRow> rows, Listing& listing);

}  // namespace packproof
