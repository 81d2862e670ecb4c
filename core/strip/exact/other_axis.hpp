#pragma once

#include <span>
#include <vector>

#include "core/model/instance.hpp"
#include "core/strip/exact/column_search.hpp"

namespace packproof {

/// The search for an x for each of these pieces, which have their y: Kartak's second matrix, and
/// the "y-check" of Côté, Dell'Amico and Iori 2014. Requires at least one piece.
[[nodiscard]] ColumnSearch search_other_axis(const std::vector<ItemType>& types,
                                             std::span<const Piece> pieces, Length width);

/// The pieces with the x that such a search has found.
[[nodiscard]] Layout with_other_axis(Layout pieces, const ColumnSearch& search);

}  // namespace packproof
