#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/model/result.hpp"
#include "core/model/settings.hpp"

namespace packproof {

/// A kind of file that the app and the command line write.
struct ExportFormat {
  std::string_view extension;
  std::string_view media_type;
  std::string (*write)(const Job&, const Result&, const Settings&);
};

[[nodiscard]] std::span<const ExportFormat> export_formats();

/// By the extension of a file's name, in any case. Throws an InputError that lists them.
[[nodiscard]] const ExportFormat& export_format_for(std::string_view name);

}  // namespace packproof
