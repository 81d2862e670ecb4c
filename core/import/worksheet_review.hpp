#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/import/listing.hpp"
#include "core/import/worksheet.hpp"

namespace packproof {

// What a table has to mind if it comes from a workbook: cells that are hidden, merged, or not what
// they seem. The rows of a text file pass all of it.

/// Drops the hidden rows if the options say so. If they do not say, it throws an Ambiguity for
/// someone who can answer, and else keeps them and adds a note. True if it kept some unasked.
bool settle_hidden_rows(Grid& rows, const ReadOptions& options, std::vector<std::string>& notes);

/// Makes one row of a header in two, such as "Size" merged over "Width" and "Height": the lower one
/// takes the headings above its empty cells, and the upper one is dropped.
void join_stacked_headings(Grid& rows);

/// Whether the row only goes on with the one above it through merged cells, or waits for an item
/// with nothing but its serial number, and formulas in columns that are not used.
[[nodiscard]] bool is_filler(const GridRow& row, const std::vector<Column>& columns);

/// Throws an InputError if this cell is empty only because of a merge across columns, in the row or
/// in the header.
void refuse_if_displaced(const GridRow& row, std::size_t column, const GridRow* header);

/// What to do about a cell that was refused, to end the message with; or "".
[[nodiscard]] std::string advice_on(const GridRow& row, std::size_t column);

/// Adds notes on the cells that the listing's entries came from. Throws an InputError if a reader
/// of text may have passed over a date, an error or a formula without a value.
void review(const Worksheet& worksheet, Listing& listing);

}  // namespace packproof
