#pragma once

#include <optional>

#include "core/import/listing.hpp"
#include "core/import/source.hpp"

namespace packproof {

/// Reads a file whose first two lines give the number of rows and the container: the plain file,
/// and the benchmark layouts like it. They are told apart by the shape of those lines, the number
/// of rows and of columns, and whether the first column counts up. Nothing for any other text.
[[nodiscard]] std::optional<Listing> read_counted_file(Source& source);

/// Their names, for the option `format`, with commas between.
[[nodiscard]] std::string counted_format_names();

}  // namespace packproof
