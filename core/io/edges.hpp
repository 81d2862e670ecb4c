#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/model/job.hpp"

namespace packproof {

/// Reads which edges are banded: H or L for one as long as the height or the length, and W for one
/// as long as the width. "HHW", "2L 1W" and "all" are the same kind of list, and a colon names the
/// band of the letters before it: "HH: oak; W: ABS". Throws InputError.
[[nodiscard]] std::vector<Edge> parse_edges(std::string_view text);

/// In that form. `along` is the letter for the height.
[[nodiscard]] std::string edges_text(const std::vector<Edge>& edges, char along = 'H');

}  // namespace packproof
