#pragma once

#include <string_view>

#include "core/import/options.hpp"
#include "core/io/document.hpp"

namespace packproof {

/// Reads a Packproof project, an OR-Datasets instance, or a jagua-rs strip instance whose shapes
/// are all rectangles. Throws InputError, also for JSON that is nested more than 64 deep.
[[nodiscard]] Document read_json_file(std::string_view text, const ReadOptions& options);

}  // namespace packproof
