#include "core/import/row_materials.hpp"

#include <cstddef>
#include <map>
#include <utility>

#include "core/text/text.hpp"

namespace packproof {

std::vector<std::string> material_names(const std::vector<std::vector<std::string>>& rows) {
  std::vector<std::string> names(rows.size());
  for (std::size_t cell = 0; !rows.empty() && cell < rows.front().size(); ++cell) {
    // For each name so far: the first value of this cell, and whether another differs.
    std::map<std::string, std::pair<std::string, bool>> seen;
    for (std::size_t row = 0; row < rows.size(); ++row) {
      const std::string& value = rows[row][cell];
      if (value.empty()) continue;
      auto& [first, differs] =
          seen.try_emplace(lower_case(names[row]), value, cell == 0).first->second;
      differs = differs || first != value;
    }
    for (std::size_t row = 0; row < rows.size(); ++row) {
      if (!rows[row][cell].empty() && seen[lower_case(names[row])].second)
        names[row].append(names[row].empty() ? "" : " ").append(rows[row][cell]);
    }
  }
  return names;
}

}  // namespace packproof
