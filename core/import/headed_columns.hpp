#pragma once

#include <span>

#include "core/import/columns.hpp"
#include "core/import/grid.hpp"
#include "core/import/listing.hpp"

namespace packproof {

/// A header is among so many first rows.
constexpr std::size_t kMostRowsAbove = 30;

/// Whether the row is a table's header: it names a size, and holds no number.
[[nodiscard]] bool is_header(const GridRow& row);

/// Decides each column's role from its heading, its values and the language of the other headings.
/// Of several for one role, the surest heading wins. The sizes are not yet settled. Adds a note on
/// the columns that are not used, and a warning for each that could change the answer.
[[nodiscard]] Columns columns_by_header(const GridRow& header, std::span<const GridRow> rows,
                                        const Problem& problem, Listing& listing);

/// Settles their sizes, or throws an Ambiguity with the ways to, or an InputError if there is none.
void settle_headed(Columns& columns, const GridRow& header, const ReadOptions& options);

}  // namespace packproof
