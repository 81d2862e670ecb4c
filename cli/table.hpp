#pragma once

#include <ostream>
#include <string>
#include <vector>

namespace packproof::cli {

using Table = std::vector<std::vector<std::string>>;

/// Prints columns left-aligned. Control characters become spaces, so that a label cannot drive the
/// terminal.
void print_table(std::ostream& out, const Table& rows, const std::string& indent = "");

}  // namespace packproof::cli
