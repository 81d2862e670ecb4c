#pragma once

#include <string_view>
#include <vector>

#include "core/import/worksheet.hpp"

namespace packproof {

/// Whether the bytes begin as a spreadsheet's own file does, even one that cannot be read.
[[nodiscard]] bool is_workbook(std::string_view bytes);

/// The visible worksheets of an .xlsx, .ods or .fods file that hold a number. A formula gives its
/// saved value. Throws InputError if there is none, and for other files.
[[nodiscard]] std::vector<Worksheet> read_workbook(std::string_view bytes);

}  // namespace packproof
