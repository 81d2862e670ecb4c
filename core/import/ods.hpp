#pragma once

#include <string>

#include "core/import/worksheet.hpp"
#include "core/import/zip_archive.hpp"

namespace packproof {

// These read the visible worksheets of an OpenDocument spreadsheet, and are false for any other
// file. They throw InputError.

[[nodiscard]] bool read_ods(ZipArchive& archive, WorkbookBuilder& builder);

/// From the XML of its content, which is all that a .fods file is.
[[nodiscard]] bool read_flat_ods(std::string xml, WorkbookBuilder& builder);

}  // namespace packproof
