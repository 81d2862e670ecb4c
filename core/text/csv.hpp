#pragma once

#include <string>
#include <vector>

namespace packproof {

/// One line of CSV. A cell that a spreadsheet would run as a formula gets a leading apostrophe.
[[nodiscard]] std::string csv_line(const std::vector<std::string>& cells);

}  // namespace packproof
