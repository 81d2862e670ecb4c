#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/import/headings.hpp"

namespace packproof {

/// What became of a row of a table.
struct RowReport {
  enum class Fate : std::uint8_t { kUnread, kPart, kStock, kSkipped, kBad };

  std::size_t line = 0;
  std::vector<std::string> cells;
  Fate fate = Fate::kUnread;
  std::string reason = {};  ///< Why it is skipped or bad.
};

/// A table as it was read, for the user to look over. A list of typed lines has one cell a row, and
/// no columns.
struct TableReport {
  std::vector<std::string> headings = {};  ///< None if it has no header.
  std::vector<Column> columns = {};
  std::vector<RowReport> rows = {};

  [[nodiscard]] std::size_t count(RowReport::Fate fate) const {
    std::size_t found = 0;
    for (const RowReport& row : rows) found += row.fate == fate ? 1 : 0;
    return found;
  }
};

/// What the user has changed in a table, without touching the file.
struct Amendments {
  std::map<std::pair<std::size_t, std::size_t>, std::string> cells = {};  ///< By line and column.
  std::set<std::size_t> left_out = {};                                    ///< Lines.
};

constexpr const char* kLeftOutByUser = "left out";

}  // namespace packproof
