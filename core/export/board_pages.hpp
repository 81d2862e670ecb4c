#pragma once

#include <string>

#include "core/export/boards.hpp"

namespace packproof {

/// What a printout shows of a board: its figure, its pieces and its cuts. A sheet or a strip begins
/// a page, and a long strip takes several.
[[nodiscard]] std::string board_pages(const Job& job, const Board& board);

}  // namespace packproof
