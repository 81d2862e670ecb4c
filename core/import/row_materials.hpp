#pragma once

#include <string>
#include <vector>

namespace packproof {

/// Makes one name of what each row says of its material: the first cell, and each further one, such
/// as a colour or a thickness, only where it tells apart rows that would else be alike. All rows
/// have as many cells.
[[nodiscard]] std::vector<std::string> material_names(
    const std::vector<std::vector<std::string>>& rows);

}  // namespace packproof
