#pragma once

#include <span>

#include "core/import/columns.hpp"
#include "core/import/grid.hpp"
#include "core/import/listing.hpp"

namespace packproof {

/// For a table without a header that is understood. A column that counts up is a serial number. Of
/// one numeric column too many, the first or the last is the quantity if it is whole and much
/// smaller than the others. Of more, those that are much the largest are taken as the sizes, with a
/// warning.
///
/// The sizes are not yet settled. Throws an Ambiguity where the values do not say, and then leaves
/// a first guess in `columns`.
void find_columns_by_content(std::span<const GridRow> rows, const ReadOptions& options,
                             Columns& columns, Listing& listing);

}  // namespace packproof
