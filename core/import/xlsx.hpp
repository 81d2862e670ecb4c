#pragma once

#include "core/import/worksheet.hpp"
#include "core/import/zip_archive.hpp"

namespace packproof {

/// Reads the visible worksheets of an Office Open XML workbook, transitional or strict. False if
/// the archive is none. Throws InputError.
[[nodiscard]] bool read_xlsx(ZipArchive& archive, WorkbookBuilder& builder);

}  // namespace packproof
