#pragma once

#include <string>
#include <string_view>

#include "core/import/options.hpp"
#include "core/io/document.hpp"

namespace packproof {

/// The one reader of files and pasted text: links, projects, workbooks, tables, benchmark files and
/// typed lines, told apart by their content. docs/formats.md lists them.
///
/// Throws an Ambiguity where the content cannot decide, and else an InputError that names the line.
/// The job has the options applied, but is not yet validated.
[[nodiscard]] Document read_document(std::string_view bytes, const ReadOptions& options = {});

/// PackingSolver keeps an instance in NAME_items.csv and NAME_bins.csv. For the first, this is the
/// name of the second; for any other name, "".
[[nodiscard]] std::string bins_file_for(std::string_view name);

/// Gives the options the width or the capacity of such a bins file; for sheets, or for bars of
/// several lengths, its stock. Throws InputError.
void take_bins_file(std::string_view bytes, ReadOptions& options);

}  // namespace packproof
