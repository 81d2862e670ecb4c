#include "core/import/workbook.hpp"

#include <string>

#include "core/import/ods.hpp"
#include "core/import/xlsx.hpp"
#include "core/import/zip_archive.hpp"
#include "core/io/encoding.hpp"
#include "core/model/input_error.hpp"
#include "core/text/text.hpp"

namespace packproof {
namespace {

constexpr std::string_view kZip = "PK\x03\x04";
/// Microsoft's compound file, which holds an .xls workbook or an encrypted .xlsx one.
constexpr std::string_view kCompound = "\xD0\xCF\x11\xE0";
constexpr std::string_view kOpenDocument = "urn:oasis:names:tc:opendocument:xmlns:office";
constexpr std::string_view kExcel2003 = "urn:schemas-microsoft-com:office:spreadsheet";

bool is_xml_with(std::string_view bytes, std::string_view name_space) {
  // LibreOffice declares some 3,000 bytes of namespaces.
  constexpr std::size_t kLongestStart = 16'000;
  take_prefix(bytes, "\uFEFF");
  return skip_blanks(bytes).starts_with('<') &&
         bytes.substr(0, kLongestStart).find(name_space) != std::string_view::npos;
}

/// A compound file names its streams in UTF-16.
bool has_stream(std::string_view bytes, std::string_view name) {
  std::string wide;
  for (const char letter : name) wide += {letter, '\0'};
  return bytes.find(wide) != std::string_view::npos;
}

bool read_any(std::string_view bytes, WorkbookBuilder& builder) {
  if (!bytes.starts_with(kZip)) return read_flat_ods(std::string(bytes), builder);
  ZipArchive archive(bytes);
  return read_xlsx(archive, builder) || read_ods(archive, builder);
}

}  // namespace

bool is_workbook(std::string_view bytes) {
  return bytes.starts_with(kZip) || bytes.starts_with(kCompound) ||
         is_xml_with(bytes, kOpenDocument) || is_xml_with(bytes, kExcel2003);
}

std::vector<Worksheet> read_workbook(std::string_view bytes) {
  if (bytes.size() > kMaxTextBytes) throw InputError("the input is larger than the limit of 64 MB");
  if (bytes.starts_with(kCompound) && has_stream(bytes, "EncryptedPackage")) refuse_password();
  if (bytes.starts_with(kCompound) || is_xml_with(bytes, kExcel2003))
    throw InputError(
        "this is an .xls workbook or another old Office file; save it as plain .xlsx, .ods or CSV");
  WorkbookBuilder builder;
  if (!read_any(bytes, builder))
    throw InputError("this file is not an .xlsx or .ods workbook; save the list as one, or as CSV");
  return builder.finish();
}

}  // namespace packproof
