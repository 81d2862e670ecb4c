#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/io/document.hpp"

namespace packproof {

// What the command line and the libraries do between reading a list and solving it. Each throws an
// InputError.

/// Names, without dashes, and values, as the command line has them.
using NamedOptions = std::vector<std::pair<std::string, std::string>>;

/// Moves the warnings to the notes, each after "warning: ".
void list_warnings(Document& document);

/// Validates a job that has been read. A plan that is no layout of it is left out, with a note. It
/// also warns there of materials that are not kept apart.
void complete(Document& document);

/// The document's settings, changed by the options that are settings. They are valid.
[[nodiscard]] Settings settings_for(const Document& document, const NamedOptions& options);

/// Reads a file and does both of the above. Every option must be known.
[[nodiscard]] Document read_request(std::string_view bytes, const NamedOptions& options);

}  // namespace packproof
